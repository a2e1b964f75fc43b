import {
  columnsOf,
  integerValue,
  isNumeric,
  isTime,
  operandsOf,
  quote,
  resolveCalendar,
  testsOf,
  timeFormat,
  type Expression,
  type FieldType,
  type Test,
  type Value,
} from '@imkit/engine';
import { Refusal, refuseScan, refusing } from './refusal';

/** The furthest that a JavaScript Date can be from 1970, in milliseconds. */
const MAX_TIME = 8.64e15;

/** Names an expression in an error, by its first column and its type. */
export function nameOf(expression: Expression): string {
  const [column] = columnsOf(expression);
  return `${column ? quote(column.name) : 'a constant'} (${expression.type})`;
}

/** Refuses an expression whose types or values do not fit each other, at any depth. */
export function checkExpression(expression: Expression): void {
  operandsOf(expression).forEach(checkExpression);
  const type = resultType(expression);
  if (type !== expression.type) {
    refuseScan(
      `has the ${expression.kind} of ${nameOf(expression)}, whose type is really ${type}.`,
    );
  }
  if (expression.kind === 'case') {
    expression.cases.flatMap(({ when }) => testsOf(when)).forEach(checkTest);
  }
  checkValues(valuesOf(expression), type, `has a ${expression.kind} of type ${type}`);
}

/** Refuses a test that does not fit the type of its expression. */
export function checkTest(test: Test): void {
  const { of } = test;
  if (test.kind !== 'like') {
    checkValues(test.kind === 'in' ? test.values : [test.value], of.type, `compares ${nameOf(of)}`);
  } else if (of.type !== 'string') {
    refuseScan(`matches a pattern against ${nameOf(of)}, which is not text.`);
  } else if (test.pattern.replace(/\\./gs, '').includes('\\')) {
    refuseScan(`has the pattern ${quote(test.pattern)}, whose last backslash escapes nothing.`);
  }
}

/** Refuses a value that is not of a type. `use` says what the scan does with the values. */
export function checkValues(values: readonly Value[], type: FieldType, use: string): void {
  const stray = values.find((value) => value !== null && !isOfType(value, type));
  if (stray !== undefined)
    throw new Refusal('INVALID_VALUE', `The scan ${use} with ${quote(stray)}.`);
}

function isOfType(value: NonNullable<Value>, type: FieldType): boolean {
  if (isTime(type)) return Number.isInteger(value) && Math.abs(Number(value)) <= MAX_TIME;
  if (type === 'vector') return typeof value === 'string' && /^\[[-+.,\denul]*\]$/.test(value);
  if (type !== 'integer') return typeof value === type;
  if (typeof value !== 'string') return Number.isSafeInteger(value);
  return /^-?\d{1,309}$/.test(value) && integerValue(BigInt(value)) === value;
}

function valuesOf(expression: Expression): Value[] {
  if ('value' in expression) return [expression.value];
  if (expression.kind !== 'case') return [];
  return [...expression.cases.map(({ then }) => then), expression.otherwise];
}

/** The type that an expression gives, once its operands are seen to be of types that it takes. */
function resultType(expression: Expression): FieldType {
  switch (expression.kind) {
    case 'column':
    case 'constant':
    case 'case':
      return expression.type;
    case 'fallback':
      return expression.of.type;
    case 'arithmetic': {
      const stray = operandsOf(expression).find(({ type }) => !isNumeric(type));
      if (stray) refuseScan(`calculates with ${nameOf(stray)}, which is not numeric.`);
      return 'number';
    }
    case 'bucket': {
      const { of, bucket } = expression;
      const fits = bucket.kind === 'step' ? isNumeric(of.type) : isTimeIn(bucket.timeZone, of);
      if (!fits) refuseScan(`cannot cut ${nameOf(of)} into these ${bucket.kind} buckets.`);
      return bucket.kind === 'step' ? 'number' : of.type;
    }
    case 'extract': {
      const { of, part, timeZone } = expression;
      if (!isTimeIn(timeZone, of)) {
        refuseScan(`cannot take the ${part} of ${nameOf(of)} in the zone ${quote(timeZone)}.`);
      }
      return 'integer';
    }
    case 'toDate': {
      const { of, format } = expression;
      const { type } = refusing(() => timeFormat(format));
      const fits =
        of.type === 'integer' || of.type === (type === 'timestamp' ? 'number' : 'string');
      if (!fits) refuseScan(`cannot read ${nameOf(of)} by the format ${quote(format)}.`);
      return type;
    }
  }
}

/** Only an instant can be seen from a zone. */
function isTimeIn(timeZone: string, { type }: Expression): boolean {
  if (timeZone === 'UTC') return isTime(type);
  refusing(() => resolveCalendar({ timeZone }));
  return type === 'timestamp';
}
