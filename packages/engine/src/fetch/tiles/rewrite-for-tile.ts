import { bucketBounds } from '../../language/group/bucket';
import type { Aggregation } from '../../language/measure/aggregation';
import { MAIN } from '../../model/branch';
import type { ColumnExpression, Condition, Expression, Test } from '../../scan/expression';
import { conjunctsOf, implies } from '../../scan/implication';
import { unnestingOf } from '../../scan/lists';
import { outputOf, scanTypes, type Scan } from '../../scan/scan';
import {
  keyOf,
  mapOperands,
  mapTests,
  operandsOf,
  memoizeByIdentity,
  indexOfPart,
} from '../../scan/walk';
import { decompose, type Decomposition } from './partials';

/** A scan on the columns of a tile, and how to finish its merged partials. */
export interface TileScan extends Pick<Scan, 'where' | 'groups'> {
  readonly aggregates: readonly { aggregation: Aggregation; of: ColumnExpression }[];
  readonly parts: readonly Decomposition[];
}

const outputsOf = memoizeByIdentity((tile: Scan) =>
  scanTypes(tile).map((_, i) => outputOf(tile, i)),
);

/** Rewrites a scan to read the result of a finer scan. Returns undefined unless that is exact. */
export function rewriteForTile(scan: Scan, tile: Scan): TileScan | undefined {
  if (scan.raw) return undefined;
  const groups = allOrNone(scan.groups, (group) => fromGroups(group, tile));
  const where = groups && hasSameRows(scan, tile) && remainingConditions(scan, tile);
  const parts = where && allOrNone(scan.aggregates, decompose);
  if (!groups || !where || !parts) return undefined;
  const aggregates = allOrNone(
    parts.flatMap(({ partials }) => partials),
    ({ aggregate, merge }) => {
      const position = indexOfPart(aggregate, tile.aggregates);
      if (position < 0) return undefined;
      return { aggregation: merge, of: outputsOf(tile)[tile.groups.length + position]! };
    },
  );
  return aggregates && { where, groups, aggregates, parts };
}

/** Whether two scans read the same rows. Lookups do not change rows, so either may have more. */
function hasSameRows(a: Scan, b: Scan): boolean {
  const joinsKey = ({ joins }: Scan): string =>
    joins
      .filter((join) => join.type)
      .map(keyOf)
      .join();
  return (
    (a.branch ?? MAIN) === (b.branch ?? MAIN) &&
    (a.table === b.table || keyOf(a.table) === keyOf(b.table)) &&
    joinsKey(a) === joinsKey(b) &&
    keyOf(unnestingOf(a) ?? '') === keyOf(unnestingOf(b) ?? '') &&
    a.joins.every((own) =>
      b.joins.every((join) => join.as !== own.as || keyOf(join) === keyOf(own)),
    )
  );
}

/** Rewrites an expression on the tile's columns, if it can be computed from the tile's groups. */
function fromGroups(expression: Expression, tile: Scan): Expression | undefined {
  const position = indexOfPart(expression, tile.groups);
  if (position >= 0) return outputsOf(tile)[position];
  if (expression.kind === 'column') return undefined;
  if (!operandsOf(expression).every((operand) => fromGroups(operand, tile))) return undefined;
  return mapOperands(expression, (operand) => fromGroups(operand, tile)!);
}

/** The scan's conditions that the tile has not already applied, rewritten on the tile's columns. */
function remainingConditions(scan: Scan, tile: Scan): Condition[] | undefined {
  const [wanted, applied] = [conjunctsOf(scan.where), conjunctsOf(tile.where)];
  if (!applied.every((each) => wanted.some((condition) => implies(condition, each))))
    return undefined;
  const remaining = wanted.filter((condition) => !applied.some((each) => implies(each, condition)));
  const subjectOf = (test: Test): Expression | undefined => {
    const position = tile.groups.findIndex((group) => isAligned(test, group));
    return position >= 0 ? outputsOf(tile)[position] : fromGroups(test.of, tile);
  };
  let unknown = 0;
  const rewritten = remaining.map((condition) =>
    mapTests(condition, (test) => {
      const of = subjectOf(test);
      if (!of) unknown++;
      return { ...test, of: of ?? test.of };
    }),
  );
  return unknown === 0 ? rewritten : undefined;
}

/** Whether a test has the same result for the start of a bucket as for every value in it. */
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
