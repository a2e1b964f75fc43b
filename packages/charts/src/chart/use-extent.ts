import { fieldsOf, queryKey, type Result } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import { useState } from 'react';
import { unionSpans, type Span } from '../axis/bucket-scale';
import { spanOf } from '../axis/bucket-value';

interface ExtentState {
  readonly result?: Result;
  /** Identifies the source, the group and the filters on its field. A change resets the extent. */
  readonly axisKey?: string;
  readonly extent?: Span | undefined;
}

/**
 * The range of all the first group's buckets that the chart has shown so far. An axis that keeps
 * this range does not move when other filters remove rows, so shapes can be compared and a brush
 * keeps its position.
 */
export function useExtent({ status, query }: UseVisualResult, result: Result): Span | undefined {
  const [previous, setPrevious] = useState<ExtentState>({});
  if (result === previous.result) return previous.extent;
  const [group] = result.columns;
  const bucket = group?.bucket;
  if (!bucket) return undefined;
  // While a query is loading, `result` is still that of the previous query.
  if (status !== 'ready') return sameGroup(result, previous.result) ? previous.extent : undefined;

  const ownFilters = query.filters?.filter((where) => fieldsOf(where).includes(group.field ?? ''));
  const axisKey =
    queryKey({ source: query.source, filters: ownFilters ?? [] }) + JSON.stringify(group);
  const extent = result.rows.reduce(
    (total, row) => {
      const key = row[group.name] ?? null;
      if (key === null) return total;
      const span = spanOf(key, bucket);
      return unionSpans(total ?? span, span);
    },
    axisKey === previous.axisKey ? previous.extent : undefined,
  );
  setPrevious({ result, axisKey, extent });
  return extent;
}

function sameGroup(a: Result, b: Result | undefined): boolean {
  return JSON.stringify(a.columns[0]) === JSON.stringify(b?.columns[0]);
}
