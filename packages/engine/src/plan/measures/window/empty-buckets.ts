import { ImkitError, quote } from '../../../language/error';
import type { MeasureNode } from '../../../language/measure/node';
import { nodesOf } from '../../../language/measure/walk-node';
import type { Field, Source } from '../../../model/source';
import { Column } from '../../../scan/columns/column';
import { groupRows } from '../../../scan/columns/group-rows';
import { allRows } from '../../../scan/columns/select-rows';
import { sortRows } from '../../../scan/columns/sort-rows';
import type { BoundGroup } from '../../bind-group';
import type { Cells } from '../../cells';
import { coverageOf } from '../../coverage/coverage';
import { endOfSet, intersect, startOfSet } from '../../coverage/intervals';
import type { TimeLevel } from '../../coverage/time-levels';
import type { MeasureContext } from '../common/planned-measure';
import { planTimeExtent } from './time-extent';
import type { TimeRange } from './time-frames';

const MAX_EMPTY_BUCKETS = 1_000_000;

/** Whether a measure uses `orElse`, and so can have a value in a bucket with no rows. */
export function hasDefaultValue(
  node: MeasureNode,
  source: Source,
  enclosing: readonly string[] = [],
): boolean {
  return nodesOf(node).some((each) => {
    if (each.kind !== 'named') return each.kind === 'orElse';
    const body = source.measures.get(each.name)?.node;
    return (
      body &&
      !enclosing.includes(each.name) &&
      hasDefaultValue(body, source, [...enclosing, each.name])
    );
  });
}

/**
 * Plans to add every bucket in the frames of the requested cells to those that have rows. Buckets
 * before the source's first date or after its last are not empty but unknown, so they are left out.
 * Each combination of the members of `others` is a series with buckets of its own.
 */
export function planEmptyBuckets(
  time: Field,
  levels: readonly TimeLevel[],
  others: readonly BoundGroup[],
  range: TimeRange,
  { planner, scope }: MeasureContext,
): (filled: Cells, requested: Cells) => Cells {
  const finest = levels[0]!;
  const unfiltered = planner.defer('extent', () => planner.fork({ ignoresFilters: true }));
  const readExtent = planTimeExtent(time, [], unfiltered);
  const { intervals } = coverageOf(scope.filters, time, 'MONTH');

  return (filled, requested) => {
    const extent = readExtent();
    const times = requested.key(finest.group);
    const rows = allRows(requested.count);
    const { groups: seriesOf } = groupRows(
      rows,
      others.map((group) => requested.key(group)),
    );
    /** For each series, where the buckets that are listed so far end. */
    const listedUntil = new Map<number, number>();
    const [owners, starts]: [number[], number[]] = [[], []];
    for (const cell of sortRows(allRows(requested.count), [{ column: times }])) {
      if (times.valueAt(cell) === null || extent.length === 0) continue;
      const own = Number(times.valueAt(cell));
      const first = Math.max(range.from(own), finest.memberAt(startOfSet(extent)));
      const last = Math.min(range.to(own), Math.max(own, endOfSet(extent) - 1));
      let start = Math.max(first, listedUntil.get(seriesOf[cell]!) ?? -Infinity);
      while (start <= last) {
        const member = finest.memberAt(start);
        const bucket = finest.boundsOf(member);
        if (member === start && intersect(intervals, [bucket]).length > 0) {
          owners.push(cell);
          if (starts.push(start) > MAX_EMPTY_BUCKETS) refuseSize(time);
        }
        // Where clocks change by half an hour, a member lies inside the hour that boundsOf gives.
        start = member + (bucket[1] - bucket[0]);
      }
      listedUntil.set(seriesOf[cell]!, start);
    }
    const inFrames = levels.reduce(
      (cells, { group, memberAt }) =>
        cells.with(
          group,
          Column.encode(group.expression.type, starts.length, (i) => memberAt(starts[i]!)),
        ),
      requested.take(Uint32Array.from(owners)),
    );
    // The upper levels of a hierarchy are copied from the requested cell, so they are not matched.
    const positions = inFrames.locate(filled, [finest.group, ...others]);
    const empty = allRows(inFrames.count).filter((cell) => positions[cell] === filled.count);
    return filled.union(inFrames.take(empty), scope.groups);
  };
}

function refuseSize({ name }: Field): never {
  const message = `A window cannot read more than ${MAX_EMPTY_BUCKETS} buckets of ${quote(name)}, empty ones included. Shorten its range, or use a coarser granularity.`;
  throw new ImkitError('INVALID_MEASURE', message);
}
