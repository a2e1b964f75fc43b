import {
  columnsOf,
  isNumeric,
  quote,
  readsElement,
  relationsOf,
  testsOf,
  type Aggregate,
  type Expression,
  type Join,
  type Relation,
  type Scan,
  type Test,
  type VirtualTable,
} from '@imkit/engine';
import { rejectScan } from '../http/request-error';
import { checkExpression, checkTest, checkValues, describeExpression } from './check-expression';

const ANY_TYPE_AGGREGATIONS = ['count', 'countDistinct', 'min', 'max'];

/** Rejects a scan that is inconsistent in itself. The sources that it names are not consulted. */
export function checkScan(scan: Scan): void {
  const { joins, groups, aggregates, raw, orderBy = [] } = scan;
  const width = groups.length + aggregates.length;
  if (width === 0) rejectScan('asks for nothing. Give it a group or an aggregate.');
  if (raw && aggregates.length > 0) rejectScan('lists raw rows, so it can have no aggregate.');
  if (orderBy.some(({ column }) => column >= width))
    rejectScan('orders by a column that it lacks.');

  const { values, tests } = partsOf(scan);
  [...values, ...tests.map(({ of }) => of)].forEach(checkExpression);
  tests.forEach(checkTest);
  aggregates.forEach(checkAggregate);
  joins.forEach(checkJoin);
  relationsOf(scan).forEach(checkRelation);
}

/** The outermost expressions and tests of a scan and its joins, but not of its subqueries. */
export function partsOf(scan: Scan): { values: Expression[]; tests: Test[] } {
  const { joins, where, groups, aggregates } = scan;
  const keys = joins.flatMap(({ on }) => on.flatMap(({ left, right }) => [left, right]));
  const conditions = [...where, ...[...joins, ...aggregates].flatMap((part) => part.where ?? [])];
  return {
    values: [...keys, ...groups, ...aggregates.flatMap(({ of }) => of ?? [])],
    tests: conditions.flatMap(testsOf),
  };
}

function checkRelation(relation: Relation): void {
  if (typeof relation === 'string') return;
  if (relation.kind === 'scan') checkScan(relation.scan);
  else checkVirtualTable(relation);
}

function checkVirtualTable({ columns }: VirtualTable): void {
  const names = new Set<string>();
  for (const { name, type, values } of columns) {
    if (names.has(name)) rejectScan(`has two virtual columns named ${quote(name)}.`);
    names.add(name);
    if (values.length !== columns[0]!.values.length) {
      rejectScan(`has the virtual column ${quote(name)}, which is not as long as the first.`);
    }
    checkValues(values, type, `fills the virtual column ${quote(name)} (${type})`);
  }
}

function checkAggregate({ aggregation, of, fraction }: Aggregate): void {
  if (!of && aggregation !== 'count') rejectScan(`takes the ${aggregation} of nothing.`);
  if (of && !ANY_TYPE_AGGREGATIONS.includes(aggregation) && !isNumeric(of.type)) {
    rejectScan(`takes the ${aggregation} of ${describeExpression(of)}, which is not numeric.`);
  }
  if (aggregation === 'percentile' && fraction === undefined) {
    rejectScan('takes a percentile with no fraction. Give one from 0 to 1.');
  }
}

function checkJoin({ as, on, where = [] }: Join, position: number, joins: readonly Join[]): void {
  const earlier = [undefined, ...joins.slice(0, position).map((join) => join.as)];
  if (earlier.includes(as)) rejectScan(`has two joins named ${quote(as)}.`);
  for (const { left, right, comparison, nullsMatch } of on) {
    if (left.type !== right.type && !(isNumeric(left.type) && isNumeric(right.type))) {
      rejectScan(
        `joins ${describeExpression(left)} to ${describeExpression(right)}. Give them the same type.`,
      );
    }
    if (!columnsOf(left).every(({ join }) => earlier.includes(join))) {
      rejectScan(
        `starts the join ${quote(as)} from ${describeExpression(left)}, which is of no earlier table.`,
      );
    }
    if (comparison && nullsMatch) {
      rejectScan(
        `has nulls match by ${quote(comparison)} in the join ${quote(as)}. Only equal keys can.`,
      );
    }
  }
  const joinedSide = [
    ...on.map(({ right }) => right),
    ...where.flatMap(testsOf).map(({ of }) => of),
  ];
  const element = [...joinedSide, ...on.map(({ left }) => left)].find(readsElement);
  if (element)
    rejectScan(`matches the join ${quote(as)} by the list ${describeExpression(element)}.`);
  const invalid = joinedSide.flatMap(columnsOf).find(({ join }) => join !== as);
  if (invalid) {
    rejectScan(
      `matches the join ${quote(as)} by ${describeExpression(invalid)}, which is of another table.`,
    );
  }
}
