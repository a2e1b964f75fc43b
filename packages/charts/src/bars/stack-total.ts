import { rowKind, type Result, type Value } from '@imkit/engine';
import { sum } from 'd3-array';
import { formatterToFit } from '../axis/fit-numbers';
import { firstRowByKey, type GroupKey } from '../axis/key';
import { numberIn, seriesValue, type SeriesTable } from '../axis/series';
import type { DrawContext } from '../chart/drawing';
import { mayOverlap } from '../mark/adds-up';

/** The total of the stack at a key, written for a width in pixels, or '' if it has no true one. */
export type StackTotal = (key: GroupKey, room: number) => string;

/**
 * Writes the totals of stacks. Series are added up where that is right. Otherwise the total is the
 * engine's, if the result has a rollup and no series is hidden.
 */
export function stackTotals(
  table: SeriesTable,
  { rows }: Result,
  nonAdditive: readonly string[],
  context: DrawContext,
): StackTotal {
  const { panel, shownSeries } = context;
  const { series, split, group } = table;
  const [first] = series;
  if (!first) return () => '';
  const { splitBy } = first;
  const measures = [...new Set(series.map(({ measure }) => measure))];
  // The total of an integer and a fraction needs the fraction's digits.
  const column = measures.find(({ type }) => type !== 'integer') ?? first.measure;
  const formats = new Map<number, (value: Value) => string>();
  const format = (total: Value, room: number): string => {
    if (!formats.has(room)) {
      const sums = table.keys.map((key) => sumOf(table, key));
      formats.set(room, formatterToFit(column, sums, room, context));
    }
    return formats.get(room)!(total);
  };
  const isSummable =
    !split ||
    !(splitBy.some(mayOverlap) || measures.some(({ name }) => nonAdditive.includes(name)));
  if (isSummable)
    return (key, room) =>
      series.some((each) => seriesValue(each, key) !== null) ? format(sumOf(table, key), room) : '';

  if (shownSeries || measures.length > 1) return () => '';
  const subtotals = rows.filter((row) =>
    splitBy.every(({ name }) => rowKind(row, name) === 'total'),
  );
  const rollups = firstRowByKey(panel ? subtotals.filter(panel.has) : subtotals, group);
  return (key, room) => {
    const total = numberIn(rollups.get(key), first.measure);
    return total === null ? '' : format(total, room);
  };
}

/** The sum of all series at a key. */
export function sumOf({ series }: SeriesTable, key: GroupKey): number {
  return sum(series, (each) => seriesValue(each, key));
}
