import type { TextComparator } from '../../language/value/compare';
import type { Value } from '../../language/value/value';
import { Column } from './column';

/** The last order of each dictionary. All the results from one tile share a dictionary. */
let orders = new WeakMap<readonly Value[], { compare: TextComparator; sorted: Uint32Array }>();

/** Drops the kept orders, since a comparator may now order differently. */
export function forgetOrders(): void {
  orders = new WeakMap();
}

/** The same column of text, but sorted by `compare` if there is one. Ties go by code point. */
export function collated(column: Column, compare: TextComparator | undefined): Column {
  if (!compare) return column;
  const { type, dictionary, codes } = column;
  let order = orders.get(dictionary);
  if (order?.compare !== compare) {
    const textOf = (code: number): string => String(dictionary[code]);
    order = { compare, sorted: column.sorted.toSorted((a, b) => compare(textOf(a), textOf(b))) };
    orders.set(dictionary, order);
  }
  return new Column(type, dictionary, codes, { sorted: order.sorted });
}
