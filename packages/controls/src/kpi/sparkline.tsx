import { bucketBounds } from '@imkit/engine';
import type { Result, ResultColumn } from '@imkit/engine';
import { useLabelOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { toNumber } from '../range/edges';

interface SparklineProps {
  readonly result: Result | undefined;
  readonly measure: string;
}

type Point = readonly [x: number, y: number];

/** A small line chart, without axes, of one measure over the result's first group. */
export function Sparkline({ result, measure }: SparklineProps): ReactElement {
  const text = useText();
  const labelOf = useLabelOf();
  const group = result?.columns[0];
  const column = result?.columns.find(({ name }) => name === measure);
  const rows = result?.rows.filter((row) => row[group!.name] !== null && row[measure] !== null);
  if (!group || !column || !rows?.length) return <div className="imkit-spark" />;

  const segments = scaleToViewBox(segmentsOf(rows, group, measure));
  const line = segments.map((segment) => `M${segment.join('L')}h0`).join('');
  const area = segments
    .map((segment) => `M${segment[0]![0]},100L${segment.join('L')}V100z`)
    .join('');
  const [first, last] = [rows[0]!, rows.at(-1)!].map(
    (row) => `${labelOf(row, column)} (${labelOf(row, group)})`,
  );
  return (
    <svg
      className="imkit-spark"
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
      role="img"
      aria-label={text.course(first!, last!)}
    >
      <path d={area} />
      <path d={line} style={rows.length === 1 ? { strokeWidth: 6 } : undefined} />
    </svg>
  );
}

/** Splits the points into line segments, with a gap at each bucket that has no value. */
function segmentsOf(
  rows: Result['rows'],
  { name, bucket }: ResultColumn,
  measure: string,
): Point[][] {
  const segments: Point[][] = [];
  let next: number | undefined;
  rows.forEach((row, index) => {
    const x = bucket ? toNumber(row[name], bucket.kind === 'time') : index;
    if (x !== next) segments.push([]);
    segments.at(-1)!.push([x, Number(row[measure]) || 0]);
    next = bucket ? bucketBounds(x, bucket)[1] : x + 1;
  });
  return segments;
}

/** Scales points to a 100 by 100 view box. An axis whose values are all equal is centred. */
function scaleToViewBox(segments: readonly Point[][]): Point[][] {
  const scaleOf = (axis: 0 | 1): ((value: number) => number) => {
    const values = segments.flat().map((point) => point[axis]);
    const min = values.reduce((a, b) => Math.min(a, b));
    const width = values.reduce((a, b) => Math.max(a, b)) - min;
    return (value) => (width ? (value - min) / width : 0.5);
  };
  const [scaleX, scaleY] = [scaleOf(0), scaleOf(1)];
  // Short numbers are much quicker to print into a path, and to parse from it.
  const round = (value: number): number => Math.round(value * 100) / 100;
  return segments.map((segment) =>
    segment.map(([x, y]) => [round(100 * scaleX(x)), round(85 - 80 * scaleY(y))]),
  );
}
