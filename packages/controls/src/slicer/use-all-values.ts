import { toFilter, type Result, type Row } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import { useQueryResult } from '../control/use-async-query';
import { useWithLatestFields } from '../control/use-latest-parts';
import type { VariantProps } from './slicer-props';

/**
 * A slicer's rows, with a bare one for each value that the dashboard's filters leave no rows, so
 * that buttons keep their places. A field with more values than the limit, or a drilled one, gets
 * no such rows.
 */
export function useAllValues(
  { id, filters = [], staticFilters = [], onlyWithFilters }: VariantProps,
  { query, drill }: UseVisualResult,
  { rows, columns }: Result,
): readonly Row[] {
  const { name } = columns[0]!;
  const unfiltered = { ...query, filters: [...filters, ...staticFilters.map(toFilter)] };
  // A slicer that requires a filter must never scan its source without one.
  const isWanted = !drill?.level && !onlyWithFilters?.length;
  const all = useQueryResult(useWithLatestFields(id, isWanted ? unfiltered : undefined)).value;
  if (!all || all.truncated || all.columns[0]?.name !== name) return rows;
  const merged = new Map<unknown, Row>();
  for (const row of all.rows) merged.set(row[name], { [name]: row[name] ?? null });
  for (const row of rows) merged.set(row[name], row);
  return [...merged.values()];
}
