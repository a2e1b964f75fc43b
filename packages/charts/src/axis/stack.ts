import { rowKind, type Result } from '@imkit/engine';
import type { Span } from './bucket-scale';
import type { Key } from './key';
import { amountOf, type Series, type SeriesTable } from './series';
import { boundsOf } from './value-axis';

/** Series piled on one another: gains upwards from zero, and losses downwards. */
export interface Stack {
  /** From where the series before it end, to where this one does. */
  readonly spanOf: (series: Series, key: Key) => Span;
  readonly extent: Span;
}

/** Piles up a table's series in their order. */
export function stackOf({ series, keys }: SeriesTable): Stack {
  const spans = new Map(series.map((each) => [each, new Map<Key, Span>()]));
  const ends = keys.flatMap((key) => {
    const pile = { up: 0, down: 0 };
    for (const each of series) {
      const amount = amountOf(each, key) ?? 0;
      const side = amount < 0 ? 'down' : 'up';
      spans.get(each)!.set(key, [pile[side], (pile[side] += amount)]);
    }
    return [pile.down, pile.up];
  });
  return { spanOf: (each, key) => spans.get(each)!.get(key)!, extent: boundsOf([0, ...ends]) };
}

/** A result without the totals over its series, which a stack would count twice. */
export function withoutSubtotals(result: Result): Result {
  const splits = result.columns.filter(({ role }) => role === 'group').slice(1);
  const rows = result.rows.filter((row) =>
    splits.every(({ name }) => rowKind(row, name) !== 'total'),
  );
  return { ...result, rows };
}
