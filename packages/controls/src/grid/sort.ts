import type { Order } from '@imkit/engine';
import type { Cell } from './cell';

/** What makes a header sort: each click goes to the first direction, the other, and then none. */
export function sorting(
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
