import { conjuncts, filterMatcher, groupsOf, isFilter, toGroups } from '@imkit/engine';
import type { Measure, Query, Result, Source } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo } from 'react';
import { fromPosition } from '../axis/bucket-value';
import { useStable } from '../chart/use-stable';
import { addsUp } from '../mark/adds-up';
import type { Zeros } from './zeros';

/** Works out from a trend's query where a missing value means zero. */
export function useZeros(query: Query, result: Result): Zeros | undefined {
  const { engine } = useInteractionManager();
  const field = groupsOf(query)[0]?.field;
  // A query with fields of its own gets a new source at each call.
  const source = useMemo(() => engine.peekSource(query), [engine, query]);
  const bucket = useStable(result.columns[0]?.bucket);
  const filters = useStable(
    conjuncts(query.filters ?? [])
      .filter(isFilter)
      .filter((each) => each.field === field),
  );
  const measures = useStable(
    Object.entries(query.measures ?? {}).flatMap(([name, { node }]) =>
      isZeroIfEmpty(node, source) ? name : [],
    ),
  );
  // A row that a limit or a condition left out is not zero, and nor is a day with no snapshot.
  const isUnknown =
    (query.having ?? query.offset) !== undefined ||
    (query.limit !== undefined && result.truncated) ||
    toGroups(query.groupBy).some(({ top }) => top) ||
    [...(source?.hierarchies.values() ?? [])].some(
      ({ levels, slicing }) => slicing && levels[0] === field,
    );

  return useMemo(() => {
    if (!source || isUnknown) return undefined;
    const { calendar } = engine;
    const matchers = filters.map((filter) => filterMatcher(filter, source, calendar));
    const isOpen: Zeros['isOpen'] = ([start, end]) => {
      if (!bucket) return true;
      if (bucket.kind === 'time' && start > calendar.now()) return false;
      const samples = [start, bucket.kind === 'time' ? end - 1 : (start + end) / 2];
      return matchers.every((matches) => samples.some((at) => matches(fromPosition(at, bucket))));
    };
    return { measures, isOpen, hasPeriod: filters.length > 0 };
  }, [engine, source, isUnknown, bucket, filters, measures]);
}

function isZeroIfEmpty(node: Measure['node'] | undefined, source: Source | undefined): boolean {
  if (node?.kind === 'named')
    return isZeroIfEmpty(node.body ?? source?.measures.get(node.name)?.node, source);
  if (node?.kind === 'filtered' || node?.kind === 'timeOffset' || node?.kind === 'onBranch')
    return isZeroIfEmpty(node.of, source);
  return (
    (node?.kind === 'aggregate' && node.aggregation === 'countDistinct') ||
    addsUp(node, source?.measures)
  );
}
