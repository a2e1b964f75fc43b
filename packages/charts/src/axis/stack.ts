import { rowKind, type Result, type ResultColumn } from '@imkit/engine';
import { sum } from 'd3-array';
import type { DrawContext } from '../chart/drawing';
import type { Mark } from '../mark/mark';
import type { Span } from './bucket-scale';
import { keyOf, type GroupKey } from './key';
import { seriesValue, type Series, type SeriesTable } from './series';
import { boundsOf } from './value-axis';

/** Stacked series. Positive values stack upwards from zero, and negative values downwards. */
export interface Stack {
  /** The start and end of a series' segment in the stack at `key`. */
  readonly spanOf: (series: Series, key: GroupKey) => Span;
  readonly extent: Span;
  /** The lower and the upper end of the whole stack at `key`. */
  readonly endsOf: (key: GroupKey) => Span;
}

/** Stacks a table's series in order. With `asShares`, each stack is scaled to a length of 1. */
export function stackOf({ series, keys }: SeriesTable, asShares = false): Stack {
  const spans = new Map(series.map((each) => [each, new Map<GroupKey, Span>()]));
  const ends = new Map(
    keys.map((key): [GroupKey, Span] => {
      const whole = asShares
        ? sum(series, (each) => Math.abs(seriesValue(each, key) ?? 0)) || 1
        : 1;
      const totals = { up: 0, down: 0 };
      for (const each of series) {
        const amount = seriesValue(each, key) ?? 0;
        const side = amount < 0 ? 'down' : 'up';
        spans.get(each)!.set(key, [totals[side] / whole, (totals[side] += amount) / whole]);
      }
      return [key, [totals.down / whole, totals.up / whole]];
    }),
  );
  return {
    spanOf: (each, key) => spans.get(each)!.get(key)!,
    endsOf: (key) => ends.get(key)!,
    extent: boundsOf([0, ...[...ends.values()].flat()]),
  };
}

/** The column whose format an axis or a label of shares has. */
export const SHARE: ResultColumn = {
  name: '$share',
  label: '',
  role: 'measure',
  type: 'number',
  format: { style: 'percent', maximumFractionDigits: 1 },
};

/** Adds each segment's share of its stack to the tooltip and the name of its mark. */
export function describeShares(
  marks: readonly Mark[],
  { series, group }: SeriesTable,
  stack: Stack,
  { text, formatterOf }: DrawContext,
): Mark[] {
  return marks.map((mark) => {
    const key = keyOf(mark.row, group);
    const details = series.flatMap((each) => {
      if (each.rows.get(key) !== mark.row || seriesValue(each, key) === null) return [];
      const [start, end] = stack.spanOf(each, key);
      return { label: text.shareOf(each.measure.label), value: formatterOf(SHARE)(end - start) };
    });
    return { ...mark, details };
  });
}

/** Warns of a stack that is split by a list, and so is longer than its total. */
export function overlapNotes({ series }: SeriesTable, { text }: DrawContext): string[] {
  return series[0]?.splitBy.some(({ list }) => list) ? [text.overlapping] : [];
}

/** Removes the subtotals over the groups after the first, which a stack would count twice. */
export function withoutSubtotals(result: Result): Result {
  const splits = result.columns.filter(({ role }) => role === 'group').slice(1);
  const rows = result.rows.filter((row) =>
    splits.every(({ name }) => rowKind(row, name) !== 'total'),
  );
  return { ...result, rows };
}
