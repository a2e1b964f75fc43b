import { bucketBounds } from '../group/bucket';
import type { ColumnExpression, Condition, Expression, Test } from '../scan/expression';
import { outputOf, type Aggregation, type Scan } from '../scan/scan';
import { keyOf, mapOperands, mapTests, operandsOf, positionOf, testsOf } from '../scan/walk';
import { decompose, type Decomposition } from './partials';

/** A scan on the columns of a tile, and how to finish its merged partials. */
export interface Restated extends Pick<Scan, 'where' | 'groups'> {
  readonly aggregates: readonly { aggregation: Aggregation; of: ColumnExpression }[];
  readonly parts: readonly Decomposition[];
}

/** Restates a scan on the result of a finer one, if that gives exactly the same answer. */
export function restate(scan: Scan, tile: Scan): Restated | undefined {
  if (scan.raw || !hasSameRows(scan, tile)) return undefined;
  const groups = allOrNone(scan.groups, (group) => fromGroups(group, tile));
  const where = groups && remainingConditions(scan, tile);
  const parts = where && allOrNone(scan.aggregates, decompose);
  if (!groups || !where || !parts) return undefined;
  const aggregates = allOrNone(
    parts.flatMap(({ partials }) => partials),
    ({ aggregate, merge }) => {
      const position = positionOf(aggregate, tile.aggregates);
      if (position < 0) return undefined;
      return { aggregation: merge, of: outputOf(tile, tile.groups.length + position) };
    },
  );
  return aggregates && { where, groups, aggregates, parts };
}

/** Look-ups leave the rows as they are, so only the branch and the other joins must agree. */
function hasSameRows(a: Scan, b: Scan): boolean {
  const rowsKey = ({ branch = 'main', table, joins }: Scan): string =>
    [branch, table, ...joins.filter((join) => join.type)].map(keyOf).join();
  return rowsKey(a) === rowsKey(b);
}

/** The expression on the tile's columns, if it is one of the tile's groups or follows from them. */
function fromGroups(expression: Expression, tile: Scan): Expression | undefined {
  const position = positionOf(expression, tile.groups);
  if (position >= 0) return outputOf(tile, position);
  if (expression.kind === 'column') return undefined;
  if (!operandsOf(expression).every((operand) => fromGroups(operand, tile))) return undefined;
  return mapOperands(expression, (operand) => fromGroups(operand, tile)!);
}

/** The scan's conditions that the tile was not made under, on the tile's columns. */
function remainingConditions(scan: Scan, tile: Scan): Condition[] | undefined {
  const remaining = new Map(scan.where.map((condition) => [keyOf(condition), condition]));
  if (!tile.where.every((applied) => remaining.delete(keyOf(applied)))) return undefined;
  const subjectOf = (test: Test): Expression | undefined => {
    const position = tile.groups.findIndex((group) => isAligned(test, group));
    return position >= 0 ? outputOf(tile, position) : fromGroups(test.of, tile);
  };
  return allOrNone([...remaining.values()], (condition) =>
    testsOf(condition).every(subjectOf)
      ? mapTests(condition, (test) => ({ ...test, of: subjectOf(test)! }))
      : undefined,
  );
}

/** Whether a test gives the same verdict on the start of a bucket as on each row in it. */
function isAligned(test: Test, group: Expression): boolean {
  if (group.kind !== 'bucket' || keyOf(group.of) !== keyOf(test.of)) return false;
  if (test.kind === 'in') return test.values.every((value) => value === null);
  if (test.kind !== 'compare' || typeof test.value !== 'number') return false;
  const isHalfOpen = test.comparison === '>=' || test.comparison === '<';
  return isHalfOpen && bucketBounds(test.value, group.bucket)[0] === test.value;
}

function allOrNone<Item, Mapped>(
  items: readonly Item[],
  map: (item: Item) => Mapped | undefined,
): Mapped[] | undefined {
  const mapped: Mapped[] = [];
  for (const item of items) {
    const one = map(item);
    if (one === undefined) return undefined;
    mapped.push(one);
  }
  return mapped;
}
