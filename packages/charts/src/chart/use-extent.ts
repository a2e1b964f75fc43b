import { fieldsOf, queryKey, type Result } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import { useState } from 'react';
import { cover, type Span } from '../axis/bucket-scale';
import { spanOf } from '../axis/bucket-value';

interface Seen {
  readonly result?: Result;
  /** What the axis is of. The extent starts over when this changes. */
  readonly subject?: string;
  readonly extent?: Span | undefined;
}

/**
 * All the buckets of the first group that the chart has shown. An axis that keeps them stands still
 * while other filters thin out the data, so shapes can be compared and a brush keeps its place.
 */
export function useExtent({ status, query }: UseVisualResult, result: Result): Span | undefined {
  const [seen, setSeen] = useState<Seen>({});
  if (result === seen.result) return seen.extent;
  const [group] = result.columns;
  const bucket = group?.bucket;
  if (!bucket) return undefined;
  // A result on the way to a newer one does not belong to `query`.
  if (status !== 'ready') return sameGroup(result, seen.result) ? seen.extent : undefined;

  const ownFilters = query.filters?.filter((where) => fieldsOf(where).includes(group.field ?? ''));
  const subject =
    queryKey({ source: query.source, filters: ownFilters ?? [] }) + JSON.stringify(group);
  const extent = result.rows.reduce(
    (held, row) => {
      const key = row[group.name] ?? null;
      if (key === null) return held;
      const span = spanOf(key, bucket);
      return cover(held ?? span, span);
    },
    subject === seen.subject ? seen.extent : undefined,
  );
  setSeen({ result, subject, extent });
  return extent;
}

function sameGroup(a: Result, b: Result | undefined): boolean {
  return JSON.stringify(a.columns[0]) === JSON.stringify(b?.columns[0]);
}
