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

/** The course of one measure along a result's group, with no axes. */
export function Sparkline({ result, measure }: SparklineProps): ReactElement {
  const text = useText();
  const labelOf = useLabelOf();
  const group = result?.columns[0];
  const column = result?.columns.find(({ name }) => name === measure);
  const rows = result?.rows.filter((row) => row[group!.name] !== null && row[measure] !== null);
  if (!group || !column || !rows?.length) return <div className="imkit-spark" />;

  const runs = scaled(runsOf(rows, group, measure));
  const line = runs.map((run) => `M${run.join('L')}h0`).join('');
  const area = runs.map((run) => `M${run[0]![0]},100L${run.join('L')}V100z`).join('');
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
      <path d={line} />
    </svg>
  );
}

/** The points of the line, which breaks at a bucket that has no value. */
function runsOf(rows: Result['rows'], { name, bucket }: ResultColumn, measure: string): Point[][] {
  const runs: Point[][] = [];
  let next: number | undefined;
  rows.forEach((row, index) => {
    const x = bucket ? toNumber(row[name], bucket.kind === 'time') : index;
    if (x !== next) runs.push([]);
    runs.at(-1)!.push([x, Number(row[measure]) || 0]);
    next = bucket ? bucketBounds(x, bucket)[1] : x + 1;
  });
  return runs;
}

/** Fits points to a box of 100 by 100. What does not vary goes in the middle. */
function scaled(runs: readonly Point[][]): Point[][] {
  const scaleOf = (axis: 0 | 1): ((value: number) => number) => {
    const values = runs.flat().map((point) => point[axis]);
    const least = values.reduce((a, b) => Math.min(a, b));
    const width = values.reduce((a, b) => Math.max(a, b)) - least;
    return (value) => (width ? (value - least) / width : 0.5);
  };
  const [across, up] = [scaleOf(0), scaleOf(1)];
  return runs.map((run) => run.map(([x, y]) => [100 * across(x), 85 - 80 * up(y)]));
}
