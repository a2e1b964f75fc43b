import type { Order } from '@imkit/engine';
import type { Cell } from './cell';

/**
 * The cell properties of a sortable header. Clicks cycle through the first direction, the opposite
 * one, and unsorted.
 */
export function sortableHeader(
  field: string,
  current: Order | undefined,
  descFirst: boolean,
  setSort: (order: Order | undefined) => void,
): Pick<Cell, 'sort' | 'activate'> {
  if (current?.field !== field) return { activate: () => setSort({ field, desc: descFirst }) };
  const desc = current.desc === true;
  return {
    sort: desc ? 'descending' : 'ascending',
    activate: () => setSort(desc === descFirst ? { field, desc: !desc } : undefined),
  };
}
