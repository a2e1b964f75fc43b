import { filter, isNumeric, type Query, type Result, type ResultColumn } from '@imkit/engine';
import { useInteractionManager, type UseVisualResult } from '@imkit/hooks';
import { useState } from 'react';
import { useQueryResult, type AsyncQueryState } from '../control/use-async-query';
import { useLatestPart, useWithLatestFields } from '../control/use-latest-parts';

/**
 * The values of a slicer that match a search text. In a drag it skips the steps for which the slicer
 * itself is still loading, since a scan for each would hold up the tiles that both wait for.
 */
export function useSearchResult(
  id: string,
  searchText: string,
  visual: UseVisualResult,
  group: ResultColumn,
): AsyncQueryState<Result> {
  const isWaiting = useInteractionManager().isDragging() && visual.status === 'loading';
  const [searched, setSearched] = useState<Query>();
  const query = searchText ? (isWaiting && searched) || visual.query : undefined;
  if (query !== searched) setSearched(query);
  const measures = useLatestPart(id, 'measures');
  const latest = useWithLatestFields(id, query && { ...query, ...(measures && { measures }) });
  return useQueryResult(latest && withSearch(searchText, latest, group));
}

/** Adds the search to a query: a substring match for text, and an exact match for numbers. */
function withSearch(
  typed: string,
  query: Query,
  { name, field = name, type, list }: ResultColumn,
): Query {
  const numbers = /^-?\d+(\.\d+)?$/.test(typed) ? [typed] : [];
  const match = isNumeric(type) ? filter(field).in(...numbers) : filter(field).contains(typed);
  // Of a list field, only the matching elements are listed, and not the others in their rows.
  const search = list ? { ...match, match: 'element' as const } : match;
  return { ...query, filters: [...(query.filters ?? []), search] };
}
