import { ImkitError, quote } from '../../language/error';
import { bucketBounds } from '../../language/group/bucket';
import { partOf } from '../../language/time/time-part';
import { toWallClock } from '../../language/time/zone';
import type { Field } from '../../model/source';
import { Column } from '../../scan/columns/column';
import type { BoundGroup, FieldCondition, Fill } from '../bind-group';
import { Cells } from '../cells';
import { coverageOf } from '../coverage/coverage';
import { endOfSet, intersect, startOfSet, type Interval } from '../coverage/intervals';
import { isPartOf, startOfMonth } from '../coverage/value-set';

const MAX_BUCKETS = 100_000;

/** Whether a group divides a field into ranges: by buckets, or by its year, quarter or month. */
export function dividesField({ column, expression }: BoundGroup, field: Field): boolean {
  if (column.bucket) return column.field === field.name;
  return isPartOf(expression, field.expression, ['YEAR', 'QUARTER', 'MONTH']);
}

/**
 * Lists the buckets of a field that the filters select. An open end stops at the last bucket with
 * rows, or at the query's own bound if a window has lifted that and it lies further out.
 */
export function bucketFill(field: Field, queryFilters: readonly FieldCondition[]): Fill {
  const requested = coverageOf(queryFilters, field, 'MONTH').intervals;
  const bounds = [startOfSet(requested), endOfSet(requested)].filter(Number.isFinite);
  return {
    list(groups, filters, cells) {
      const { intervals } = coverageOf(filters, field, 'MONTH');
      const [first, last] = extentOf(cells, groups);
      const [start, end] = [startOfSet(intervals), endOfSet(intervals)];
      const range: Interval = [
        start === -Infinity ? Math.min(first, ...bounds) : start,
        end === Infinity ? Math.max(last, ...bounds) : end,
      ];
      return listBuckets(range[0] < range[1] ? intersect(intervals, [range]) : [], groups, field);
    },
  };
}

/** The range from the first to the last of the cells' buckets. It is empty if they have none. */
function extentOf(cells: Cells, groups: readonly BoundGroup[]): Interval {
  const extents = groups.flatMap((group): Interval[] => {
    const { bucket } = group.column;
    const starts = cells
      .key(group)
      .toArray()
      .flatMap((start) => (start === null ? [] : Number(start)));
    if (!bucket || starts.length === 0) return [];
    const last = starts.reduce((a, b) => Math.max(a, b));
    return [[starts.reduce((a, b) => Math.min(a, b)), bucketBounds(last, bucket)[1]]];
  });
  if (extents.length === 0) return [Infinity, -Infinity];
  return [Math.max(...extents.map(([start]) => start)), Math.min(...extents.map(([, end]) => end))];
}

/** Steps from each edge of any group to the next, so that a week in two months is listed in both. */
function listBuckets(
  intervals: readonly Interval[],
  groups: readonly BoundGroup[],
  field: Field,
): Cells {
  const steps: number[][] = [];
  let value = -Infinity;
  for (const [start, end] of intervals) {
    for (value = Math.max(value, start); value < end;) {
      const members = groups.map((group) => memberAt(value, group));
      if (steps.push(members.map(({ member }) => member)) > MAX_BUCKETS) {
        const message = `Cannot fill more than ${MAX_BUCKETS} buckets of ${quote(field.name)}. Filter it to a shorter range, or use a coarser granularity or step.`;
        throw new ImkitError('INVALID_GROUP', message);
      }
      value = Math.min(...members.map(({ next }) => next));
    }
  }
  const keys = groups.map(({ column }, i) =>
    Column.encode(column.type, steps.length, (step) => steps[step]![i]!),
  );
  return Cells.of(steps.length, groups, keys).distinct(groups);
}

/** A group's member that holds a value, and the next value at which the member may change. */
function memberAt(
  value: number,
  { column, expression }: BoundGroup,
): { member: number; next: number } {
  if (expression.kind === 'extract') {
    const wallClock = toWallClock(value, expression.timeZone);
    const [year, month] = [partOf(wallClock, 'YEAR'), partOf(wallClock, 'MONTH')];
    return {
      member: partOf(wallClock, expression.part),
      next: startOfMonth(year, month, expression.timeZone),
    };
  }
  const [member, next] = bucketBounds(value, column.bucket!);
  return { member, next };
}
