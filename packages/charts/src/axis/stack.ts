import { rowKind, type Result } from '@imkit/engine';
import type { Span } from './bucket-scale';
import type { GroupKey } from './key';
import { seriesValue, type Series, type SeriesTable } from './series';
import { boundsOf } from './value-axis';

/** Stacked series. Positive values stack upwards from zero, and negative values downwards. */
export interface Stack {
  /** The start and end of a series' segment in the stack at `key`. */
  readonly spanOf: (series: Series, key: GroupKey) => Span;
  readonly extent: Span;
}

/** Stacks a table's series in order. */
export function stackOf({ series, keys }: SeriesTable): Stack {
  const spans = new Map(series.map((each) => [each, new Map<GroupKey, Span>()]));
  const ends = keys.flatMap((key) => {
    const totals = { up: 0, down: 0 };
    for (const each of series) {
      const amount = seriesValue(each, key) ?? 0;
      const side = amount < 0 ? 'down' : 'up';
      spans.get(each)!.set(key, [totals[side], (totals[side] += amount)]);
    }
    return [totals.down, totals.up];
  });
  return { spanOf: (each, key) => spans.get(each)!.get(key)!, extent: boundsOf([0, ...ends]) };
}

/** Removes the subtotals over the groups after the first, which a stack would count twice. */
export function withoutSubtotals(result: Result): Result {
  const splits = result.columns.filter(({ role }) => role === 'group').slice(1);
  const rows = result.rows.filter((row) =>
    splits.every(({ name }) => rowKind(row, name) !== 'total'),
  );
  return { ...result, rows };
}
