import {
  columnsOf,
  expressionsOf,
  integerValue,
  isNumeric,
  isTime,
  quote,
  resolveCalendar,
  testsOf,
  type Aggregate,
  type Expression,
  type FieldType,
  type Join,
  type Scan,
  type Test,
  type Value,
} from '@imkit/engine';
import { Refusal, refusing } from './refusal';

/** The furthest that a JavaScript Date can be from 1970, in milliseconds. */
const MAX_TIME = 8.64e15;

/** Refuses a scan whose parts do not fit each other, whatever its sources hold. */
export function checkScan(scan: Scan): void {
  const { joins, groups, aggregates, orderBy = [] } = scan;
  const width = groups.length + aggregates.length;
  if (width === 0) refuse('asks for nothing. Give it a group or an aggregate.');
  if (orderBy.some(({ column }) => column >= width)) refuse('orders by a column that it lacks.');

  const where = [...scan.where, ...joins.flatMap((join) => join.where ?? [])];
  const keys = joins.flatMap(({ on }) => on.flatMap(({ left, right }) => [left, right]));
  const conditions = [...where, ...aggregates.flatMap((aggregate) => aggregate.where ?? [])];
  [...keys, ...expressionsOf({ ...scan, where })].forEach(checkExpression);
  conditions.flatMap(testsOf).forEach(checkTest);
  aggregates.forEach(checkAggregate);
  joins.forEach(checkJoin);
}

function refuse(problem: string): never {
  throw new Refusal('INVALID_REQUEST', `The scan ${problem}`);
}

function nameOf(expression: Expression): string {
  return `${quote(columnsOf(expression)[0]?.name)} (${expression.type})`;
}

function checkExpression(expression: Expression): void {
  if (expression.kind === 'column') return;
  const { type, of, bucket } = expression;
  const fits =
    bucket.kind === 'step'
      ? isNumeric(of.type) && type === 'number'
      : isTime(of.type) && type === of.type && (type === 'timestamp' || bucket.timeZone === 'UTC');
  if (!fits) refuse(`cannot cut ${nameOf(of)} into these ${bucket.kind} buckets.`);
  if (bucket.kind === 'time' && bucket.timeZone !== 'UTC') refusing(() => resolveCalendar(bucket));
}

function checkTest(test: Test): void {
  const { of } = test;
  if (test.kind === 'like') {
    if (of.type !== 'string') refuse(`matches a pattern against ${nameOf(of)}, which is not text.`);
    if (test.pattern.replace(/\\./gs, '').includes('\\')) {
      refuse(`has the pattern ${quote(test.pattern)}, whose last backslash escapes nothing.`);
    }
    return;
  }
  for (const value of test.kind === 'in' ? test.values : [test.value]) {
    if (value === null || isOfType(value, of.type)) continue;
    throw new Refusal('INVALID_VALUE', `The scan compares ${nameOf(of)} with ${quote(value)}.`);
  }
}

function isOfType(value: NonNullable<Value>, type: FieldType): boolean {
  if (isTime(type)) return Number.isInteger(value) && Math.abs(Number(value)) <= MAX_TIME;
  if (type !== 'integer') return typeof value === type;
  if (typeof value !== 'string') return Number.isSafeInteger(value);
  return /^-?\d{1,309}$/.test(value) && integerValue(BigInt(value)) === value;
}

function checkAggregate({ aggregation, of }: Aggregate): void {
  if (!of && aggregation !== 'count') refuse(`takes the ${aggregation} of nothing.`);
  if (of && ['sum', 'avg', 'median'].includes(aggregation) && !isNumeric(of.type)) {
    refuse(`takes the ${aggregation} of ${nameOf(of)}, which is not numeric.`);
  }
}

function checkJoin({ as, on, where = [] }: Join, position: number, joins: readonly Join[]): void {
  const earlier = [undefined, ...joins.slice(0, position).map((join) => join.as)];
  if (earlier.includes(as)) refuse(`has two joins named ${quote(as)}.`);
  for (const { left, right } of on) {
    if (left.type !== right.type && !(isNumeric(left.type) && isNumeric(right.type))) {
      refuse(`joins ${nameOf(left)} to ${nameOf(right)}. Give them the same type.`);
    }
    if (!columnsOf(left).every(({ join }) => earlier.includes(join))) {
      refuse(`starts the join ${quote(as)} from ${nameOf(left)}, which is of no earlier table.`);
    }
  }
  const own = [...on.map(({ right }) => right), ...where.flatMap(testsOf).map(({ of }) => of)];
  const stray = own.flatMap(columnsOf).find(({ join }) => join !== as);
  if (stray)
    refuse(`matches the join ${quote(as)} by ${nameOf(stray)}, which is of another table.`);
}
