import {
  columnsOf,
  isNumeric,
  quote,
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
import { checkExpression, checkTest, checkValues, nameOf } from './check-expression';
import { refuseScan } from './refusal';

const OF_ANY_TYPE = ['count', 'countDistinct', 'min', 'max'];

/** Refuses a scan whose parts do not fit each other, whatever its sources hold. */
export function checkScan(scan: Scan): void {
  const { joins, groups, aggregates, raw, orderBy = [] } = scan;
  const width = groups.length + aggregates.length;
  if (width === 0) refuseScan('asks for nothing. Give it a group or an aggregate.');
  if (raw && aggregates.length > 0) refuseScan('lists raw rows, so it can have no aggregate.');
  if (orderBy.some(({ column }) => column >= width))
    refuseScan('orders by a column that it lacks.');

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
    if (names.has(name)) refuseScan(`has two virtual columns named ${quote(name)}.`);
    names.add(name);
    if (values.length !== columns[0]!.values.length) {
      refuseScan(`has the virtual column ${quote(name)}, which is not as long as the first.`);
    }
    checkValues(values, type, `fills the virtual column ${quote(name)} (${type})`);
  }
}

function checkAggregate({ aggregation, of, fraction }: Aggregate): void {
  if (!of && aggregation !== 'count') refuseScan(`takes the ${aggregation} of nothing.`);
  if (of && !OF_ANY_TYPE.includes(aggregation) && !isNumeric(of.type)) {
    refuseScan(`takes the ${aggregation} of ${nameOf(of)}, which is not numeric.`);
  }
  if (aggregation === 'percentile' && fraction === undefined) {
    refuseScan('takes a percentile with no fraction. Give one from 0 to 1.');
  }
}

function checkJoin({ as, on, where = [] }: Join, position: number, joins: readonly Join[]): void {
  const earlier = [undefined, ...joins.slice(0, position).map((join) => join.as)];
  if (earlier.includes(as)) refuseScan(`has two joins named ${quote(as)}.`);
  for (const { left, right, comparison, nullsMatch } of on) {
    if (left.type !== right.type && !(isNumeric(left.type) && isNumeric(right.type))) {
      refuseScan(`joins ${nameOf(left)} to ${nameOf(right)}. Give them the same type.`);
    }
    if (!columnsOf(left).every(({ join }) => earlier.includes(join))) {
      refuseScan(
        `starts the join ${quote(as)} from ${nameOf(left)}, which is of no earlier table.`,
      );
    }
    if (comparison && nullsMatch) {
      refuseScan(
        `has nulls match by ${quote(comparison)} in the join ${quote(as)}. Only equal keys can.`,
      );
    }
  }
  const own = [...on.map(({ right }) => right), ...where.flatMap(testsOf).map(({ of }) => of)];
  const stray = own.flatMap(columnsOf).find(({ join }) => join !== as);
  if (stray) {
    refuseScan(`matches the join ${quote(as)} by ${nameOf(stray)}, which is of another table.`);
  }
}
