import { ImkitError, type ResultColumn } from '@imkit/engine';
import type { Bands } from '../axis/bands';
import type { Span } from '../axis/bucket-scale';
import { amountOf, type SeriesTable } from '../axis/series';
import { heightOf } from '../axis/value-axis';
import type { DrawContext, Stroke } from '../chart/drawing';
import { namedColumn } from '../chart/named-column';
import { centerOf, type Point } from '../mark/mark';

/** The series that are bars, and those of the named measures if there are any. */
export function splitOffLines(
  table: SeriesTable,
  columns: readonly ResultColumn[],
  names: readonly string[] = [],
): [bars: SeriesTable, lines?: SeriesTable] {
  if (names.length === 0) return [table];
  const measures = columns.filter(({ role }) => role === 'measure');
  const named = names.map((name) => namedColumn('line', name, measures));
  if (measures.every((measure) => named.includes(measure))) {
    const message = 'Every measure of these bars is a line. Add one for the bars, or use a Trend.';
    throw new ImkitError('INVALID_VISUAL', message);
  }
  const lines = table.series.filter(({ measure }) => named.includes(measure));
  return [
    { ...table, series: table.series.filter((series) => !lines.includes(series)) },
    { ...table, series: lines.map((series) => ({ ...series, shape: 'line' })) },
  ];
}

/** Lines through the middle of each band, broken where a value is missing. */
export function strokesOf(
  { series }: SeriesTable,
  { bands, plot }: Bands,
  amounts: Span,
  { theme }: DrawContext,
): Stroke[] {
  return series.flatMap((each) => {
    const runs: Point[][] = [[]];
    for (const { key, box, afterGap } of bands) {
      const amount = amountOf(each, key);
      if (afterGap || amount === null) runs.push([]);
      if (amount !== null)
        runs.at(-1)!.push({ x: centerOf(box).x, y: heightOf(amount, amounts, plot) });
    }
    return runs
      .filter((points) => points.length > 0)
      .map((points) => ({ points, color: each.color, halo: theme.surface }));
  });
}
