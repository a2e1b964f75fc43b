import { isNumeric, max, min, type Query, type ResultColumn, type Row } from '@imkit/engine';
import { useMemo } from 'react';
import { useQueryResult } from '../control/use-async-query';
import { useWithLatestFields } from '../control/use-latest-parts';
import type { TableColumnOptions, TableColumnProps } from '../grid/columns/column-options';
import { entryOf } from '../grid/columns/use-table-layout';
import { summaryQuery } from './summary-query';

/**
 * Fetches the least and the greatest value, over all pages, of each column that has a colour scale
 * or data bars with no fixed range. Returns them as rows of one value each. Without a query it
 * fetches nothing.
 */
export function useExtremes(
  { id, columns: options }: TableColumnProps & { readonly id: string },
  columns: readonly ResultColumn[],
  query: Query | undefined,
): readonly Row[] | undefined {
  const scaled = columns.filter(({ name, type }) => {
    const { colorScale, dataBar } = { ...entryOf(options, name) };
    return isNumeric(type) && [colorScale, dataBar].some(needsExtremes);
  });
  const measures = Object.fromEntries(
    scaled.flatMap(({ name }) => [
      [`min ${name}`, min(name)] as const,
      [`max ${name}`, max(name)] as const,
    ]),
  );
  const { value, isLoading } = useQueryResult(
    useWithLatestFields(id, query && scaled.length > 0 ? summaryQuery(query, measures) : undefined),
  );
  const row = isLoading ? undefined : value?.rows[0];
  return useMemo(
    () =>
      row &&
      Object.entries(row).map(([key, extreme]) => ({ [key.replace(/^(min|max) /, '')]: extreme })),
    [row],
  );
}

function needsExtremes(scale: TableColumnOptions['colorScale' | 'dataBar']): boolean {
  if (typeof scale !== 'object') return scale === true;
  return scale.min === undefined || scale.max === undefined;
}
