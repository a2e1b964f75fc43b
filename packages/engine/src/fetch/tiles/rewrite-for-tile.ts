import { bucketBounds } from '../../language/group/bucket';
import type { Aggregation } from '../../language/measure/aggregation';
import { MAIN } from '../../model/branch';
import type { ColumnExpression, Condition, Expression, Test } from '../../scan/expression';
import { outputOf, scanTypes, type Scan } from '../../scan/scan';
import { keyOf, mapOperands, mapTests, operandsOf, perPart, positionOf } from '../../scan/walk';
import { decompose, type Decomposition } from './partials';

/** A scan on the columns of a tile, and how to finish its merged partials. */
export interface Restated extends Pick<Scan, 'where' | 'groups'> {
  readonly aggregates: readonly { aggregation: Aggregation; of: ColumnExpression }[];
  readonly parts: readonly Decomposition[];
}

const outputsOf = perPart((tile: Scan) => scanTypes(tile).map((_, i) => outputOf(tile, i)));

/** Restates a scan on the result of a finer one, if that gives exactly the same answer. */
export function rewriteForTile(scan: Scan, tile: Scan): Restated | undefined {
  if (scan.raw) return undefined;
  const groups = allOrNone(scan.groups, (group) => fromGroups(group, tile));
  const where = groups && hasSameRows(scan, tile) && remainingConditions(scan, tile);
  const parts = where && allOrNone(scan.aggregates, decompose);
  if (!groups || !where || !parts) return undefined;
  const aggregates = allOrNone(
    parts.flatMap(({ partials }) => partials),
    ({ aggregate, merge }) => {
      const position = positionOf(aggregate, tile.aggregates);
      if (position < 0) return undefined;
      return { aggregation: merge, of: outputsOf(tile)[tile.groups.length + position]! };
    },
  );
  return aggregates && { where, groups, aggregates, parts };
}

/** Look-ups leave the rows as they are, so only the branch and the other joins must agree. */
function hasSameRows(a: Scan, b: Scan): boolean {
  const joinsKey = ({ joins }: Scan): string =>
    joins
      .filter((join) => join.type)
      .map(keyOf)
      .join();
  return (
    (a.branch ?? MAIN) === (b.branch ?? MAIN) &&
    (a.table === b.table || keyOf(a.table) === keyOf(b.table)) &&
    joinsKey(a) === joinsKey(b)
  );
}

/** The expression on the tile's columns, if it is one of the tile's groups or follows from them. */
function fromGroups(expression: Expression, tile: Scan): Expression | undefined {
  const position = positionOf(expression, tile.groups);
  if (position >= 0) return outputsOf(tile)[position];
  if (expression.kind === 'column') return undefined;
  if (!operandsOf(expression).every((operand) => fromGroups(operand, tile))) return undefined;
  return mapOperands(expression, (operand) => fromGroups(operand, tile)!);
}

/** The scan's conditions that the tile was not made under, on the tile's columns. */
function remainingConditions(scan: Scan, tile: Scan): Condition[] | undefined {
  if (tile.where.some((applied) => positionOf(applied, scan.where) < 0)) return undefined;
  const remaining = scan.where.filter((condition) => positionOf(condition, tile.where) < 0);
  const subjectOf = (test: Test): Expression | undefined => {
    const position = tile.groups.findIndex((group) => isAligned(test, group));
    return position >= 0 ? outputsOf(tile)[position] : fromGroups(test.of, tile);
  };
  let unknown = 0;
  const restated = remaining.map((condition) =>
    mapTests(condition, (test) => {
      const of = subjectOf(test);
      if (!of) unknown++;
      return { ...test, of: of ?? test.of };
    }),
  );
  return unknown === 0 ? restated : undefined;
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
