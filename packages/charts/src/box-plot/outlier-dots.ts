import type { ResultColumn, Row } from '@imkit/engine';
import { defaultText } from '@imkit/frame';
import type { Band } from '../axis/bands';
import { markedSeries, type SeriesTable } from '../axis/series';
import type { DrawContext } from '../chart/drawing';
import { centerOf, type Mark, type Point } from '../mark/mark';
import type { Outliers } from './find-outliers';

/** An outlier's place in the plot. */
export interface OutlierDot extends Point {
  readonly row: Row;
  readonly color: string;
  readonly value: number;
  /** The number of source rows that have the value. */
  readonly rows: number;
}

const RADIUS = 2.5;
const HIT_RADIUS = 6;

/** Places each outlier in line with its box, which ECharts spreads over 80% of the band. */
export function placeOutliers(
  table: SeriesTable,
  bands: readonly Band[],
  outliersOf: (row: Row) => Outliers | undefined,
  yOf: (value: number) => number,
): OutlierDot[] {
  const series = markedSeries(table);
  return bands.flatMap(({ key, box }) => {
    const spread = box.width * 0.8 - 2;
    const gap = (spread / series.length) * 0.3;
    const width = (spread - gap * (series.length - 1)) / series.length;
    return series.flatMap(({ rows, color }, i) => {
      const row = rows.get(key);
      const x = centerOf(box).x + (width - spread) / 2 + i * (gap + width);
      return row
        ? (outliersOf(row)?.dots ?? []).map((dot) => ({ ...dot, row, color, x, y: yOf(dot.value) }))
        : [];
    });
  });
}

/** The circle of a dot. On a mirrored plot, it is measured from the right. */
export function dotShape(
  { x, y, row, color }: OutlierDot,
  isMirrored: boolean,
  { size, isSelected }: DrawContext,
): object {
  return {
    type: 'circle',
    shape: { cx: isMirrored ? size.width - x : x, cy: y, r: RADIUS },
    style: { fill: color, opacity: isSelected && !isSelected(row) ? 0.2 : 0.7 },
  };
}

/** The mark of a dot. It selects the dot's box, and its tooltip adds the dot's value. */
export function dotMark(
  { x, y, row, value, rows }: OutlierDot,
  measure: ResultColumn,
  { text, formatterOf }: DrawContext,
): Mark {
  const { outlier = defaultText.outlier } = text;
  return {
    row,
    dot: { x, y },
    box: { x: x - HIT_RADIUS, y: y - HIT_RADIUS, width: 2 * HIT_RADIUS, height: 2 * HIT_RADIUS },
    details: [
      { label: outlier, value: formatterOf(measure)(value) },
      ...(rows > 1 ? [{ label: text.rows, value: formatterOf({ type: 'integer' })(rows) }] : []),
    ],
  };
}

/** Adds the ends of the whiskers to a box's tooltip, if they are not the values that it lists. */
export function withWhiskers(
  mark: Mark,
  found: Outliers | undefined,
  measure: ResultColumn,
  { text, formatterOf }: DrawContext,
): Mark {
  if (!found || (found.low === Number(mark.row.low) && found.high === Number(mark.row.high)))
    return mark;
  const value = [found.low, found.high].map(formatterOf(measure)).join(' – ');
  return { ...mark, details: [{ label: text.whiskers ?? defaultText.whiskers, value }] };
}
