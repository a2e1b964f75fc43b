import {
  ImkitError,
  onBranch,
  quote,
  timeOffset,
  toGroups,
  type OffsetOptions,
  type Query,
  type Result,
} from '@imkit/engine';
import { baselineOf, type Compare, type DashboardText } from '@imkit/frame';
import { replaceEqualDeep } from '@imkit/manager';
import type { SeriesTable } from '../axis/series';

/** Maps the name of each comparison measure to that of its base measure, if the query has it. */
export type Comparisons = Readonly<Record<string, string | undefined>>;

/** Adds a copy of each measure at the baseline. An offset's default field is the first group's. */
export function withComparison(
  query: Query,
  compare: Compare | undefined,
  options: Omit<OffsetOptions, 'using' | 'offset'> | undefined,
  text: DashboardText,
): Query {
  if (!compare) return query;
  const baseline = baselineOf(compare, (offset) => {
    const using = toGroups(query.groupBy)[0]?.field;
    if (using !== undefined) return using;
    const message = `A trend cannot compare with ${quote(offset)} along nothing. Give it a groupBy.`;
    throw new ImkitError('INVALID_GROUP', message);
  });
  const copies = Object.entries(query.measures ?? {}).map(([name, measure]) => {
    const label = measure.display.label ?? name;
    if ('branch' in baseline) {
      const { branch } = baseline;
      return [
        `${name} (${branch})`,
        onBranch(measure, branch).label(`${label} (${branch})`),
      ] as const;
    }
    const given = { ...options, ...baseline };
    // Without the periods that are empty now, the line would not add up to the earlier total.
    const shifted = timeOffset(measure, { ...given, keepUnmatched: given.keepUnmatched ?? true });
    return [
      `${name} (${baseline.offset})`,
      shifted.label(text.compared(label, baseline.offset)),
    ] as const;
  });
  return { ...query, measures: { ...query.measures, ...Object.fromEntries(copies) } };
}

/**
 * Finds a query's `timeOffset` measures, and those on the branch that `compare` names. If it has no
 * others, none counts as a comparison.
 */
export function findComparisons({ measures = {} }: Query, compare?: Compare): Comparisons {
  const branch = compare && typeof compare === 'object' && 'branch' in compare && compare.branch;
  const all = Object.entries(measures);
  const comparisons = all.flatMap(([name, { node }]) => {
    const offset = node.kind === 'orElse' ? node.of : node;
    const isOnBranch = offset.kind === 'onBranch' && offset.branch === branch;
    if (offset.kind !== 'timeOffset' && !isOnBranch) return [];
    const base = all.find(([, each]) =>
      [offset.of, ...(offset === node ? [] : [{ ...node, of: offset.of }])].some(
        (unshifted) => replaceEqualDeep(each.node, unshifted) === each.node,
      ),
    );
    return [[name, base?.[0]] as const];
  });
  return comparisons.length < all.length ? Object.fromEntries(comparisons) : {};
}

/**
 * Whether the engine moves a comparison by whole weeks in place of months or years. Its line then
 * covers other dates than a total over the same period does.
 */
export function isMovedByWeeks({ measures = {} }: Query, { columns: [group] }: Result): boolean {
  if (group?.bucket?.kind !== 'time' || group.bucket.granularity !== 'WEEK') return false;
  return Object.values(measures).some(({ node }) => {
    const moved = node.kind === 'orElse' ? node.of : node;
    return (
      moved.kind === 'timeOffset' &&
      moved.using === group.field &&
      ['MONTH', 'QUARTER', 'YEAR'].includes(moved.offset.unit)
    );
  });
}

/** Makes each comparison series dashed, in the colour of its base series. */
export function styleComparisons(table: SeriesTable, comparisons: Comparisons): SeriesTable {
  const series = table.series.map((each) => {
    if (!Object.hasOwn(comparisons, each.measure.name)) return each;
    const base = table.series.find(
      ({ rows, measure }) => rows === each.rows && measure.name === comparisons[each.measure.name],
    );
    return { ...each, color: base?.color ?? each.color, shape: 'dashed' as const };
  });
  return { ...table, series };
}
