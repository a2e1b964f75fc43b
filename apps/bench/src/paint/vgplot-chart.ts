import type { Selection } from '@uwdata/mosaic-core';
import { avg, count, sql } from '@uwdata/mosaic-sql';
import * as vg from '@uwdata/vgplot';
import type { Box } from '../pages/bare-echarts';
import { keyOf } from '../race/sql';
import { DISTANCE_STEP, type ChartName, type Mark } from '../race/work';

/** One chart in vgplot. */
export interface VgPlot {
  isDrawn(): boolean;
  marks(): Mark[];
  /** The middle of a bar, or of a bucket of distance, in the window. */
  pointAt(key: string | number): { x: number; y: number };
}

type Key = Mark[0];

/** The parts of a vgplot mark that are read or extended here. */
interface PlotMark {
  readonly data: { readonly columns: Record<'x' | 'y' | 'mean', ArrayLike<Key | bigint>> };
  plotSpecs(): object[];
}

/** An interactive pixel is one bucket. With 64 of them, every edge is exact in floating point. */
const [BUCKETS, BUCKET_WIDTH, MARGIN] = [64, 9, 45];

/** About as many labels as imkit shows. Left alone, Observable Plot would draw them all. */
const LABELS: Partial<Record<ChartName, number>> = { hour: 8, origin: 58, destination: 29 };

/** Puts a chart of the count and the mean delay in the page. It makes one query for both. */
export function plotOf(
  selection: Selection,
  chart: ChartName,
  { x, y, width, height }: Box,
): VgPlot {
  const key = `by_${chart}`;
  const source = vg.from('flights', { filterBy: selection });
  const channels = { x: sql`${key}`, y: count(), channels: { mean: avg('delay') } };
  const bars = { ...channels, fill: 'steelblue' };
  const isRanked = chart === 'origin' || chart === 'destination';
  const step = chart === 'delay' ? 10 : DISTANCE_STEP;
  const drawing =
    chart === 'day'
      ? vg.lineY(vg.from('flights', { filterBy: selection, optimize: false }), channels)
      : chart in LABELS
        ? vg.barY(source, { ...bars, ...(isRanked && { sort: { x: '-y' } }) })
        : vg.rectY(source, { ...bars, interval: step });
  const brush = (): unknown[] => [
    vg.intervalX({ as: selection, field: 'distance', pixelSize: BUCKET_WIDTH }),
    vg.xDomain([0, BUCKETS * DISTANCE_STEP]),
    vg.marginRight(width - MARGIN - BUCKETS * BUCKET_WIDTH),
  ];

  let mark: PlotMark;
  const element = vg.plot(
    drawing,
    (plot: { marks: PlotMark[] }) => {
      mark = plot.marks[0]!;
      const plotSpecs = mark.plotSpecs.bind(mark);
      mark.plotSpecs = () => [...plotSpecs(), ...overlaysOf(chart, rowsOf(mark), isRanked)];
    },
    ...(chart === 'distance' ? brush() : []),
    ...(chart === 'origin' ? [vg.toggleX({ as: selection })] : []),
    vg.width(width),
    vg.height(height),
    vg.marginLeft(MARGIN),
    vg.xLabel(null),
    vg.yLabel(null),
    vg.yTicks(4),
    vg.yTickFormat('s'),
  );
  element.style.cssText = `position: absolute; left: ${x}px; top: ${y}px`;
  document.body.append(element);
  if (chart === 'origin') highlightClicks(element);

  return {
    isDrawn: () => element.querySelector('svg') !== null,
    marks: () => rowsOf(mark).map(([key, ...values]) => [keyOf(chart, key), ...values]),
    pointAt(key) {
      if (typeof key === 'number')
        return { x: x + MARGIN + (key / DISTANCE_STEP + 0.5) * BUCKET_WIDTH, y: y + height / 2 };
      const index = rowsOf(mark).findIndex(([each]) => each === key);
      const bar = element.querySelectorAll('[aria-label="bar"] rect')[index]!;
      const { left, right, top, bottom } = bar.getBoundingClientRect();
      return { x: (left + right) / 2, y: (top + bottom) / 2 };
    },
  };
}

function rowsOf({ data: { columns } }: PlotMark): Mark[] {
  return Array.from(columns.x, (key, i) => [
    typeof key === 'string' ? key : Number(key),
    Number(columns.y[i]),
    Number(columns.mean[i]),
  ]);
}

/** The line of the mean, scaled to the count's axis since a plot has only one, and the labels. */
function overlaysOf(chart: ChartName, rows: Mark[], isRanked: boolean): object[] {
  rows.sort((a, b) => (isRanked ? b[1] - a[1] : Number(a[0]) - Number(b[0])));
  const scale =
    Math.max(...rows.map(([, flights]) => flights)) /
    Math.max(1, ...rows.map(([, , mean]) => Math.abs(mean)));
  const keys = rows.map(([key]) => key);
  const y = rows.map(([, , mean]) => mean * scale);
  const options = { x: keys, y, stroke: 'orange', pointerEvents: 'none' };
  const line = { type: 'line', data: rows, options };
  const labels = LABELS[chart];
  if (labels === undefined) return [line];
  const ticks = keys.filter((_, i) => i % Math.ceil(keys.length / labels) === 0);
  const axis = { tickSize: 0, tickRotate: isRanked ? -45 : 0 };
  return [line, { type: 'axisX', data: ticks, options: axis }];
}

/** Marks the clicked bar. vgplot's `highlight` would scan the whole table at each click. */
function highlightClicks(element: HTMLElement): void {
  let clicked: Element | undefined;
  element.addEventListener('pointerdown', ({ target }) => {
    if (!(target instanceof SVGRectElement)) return;
    clicked?.removeAttribute('fill');
    clicked = target;
    clicked.setAttribute('fill', 'navy');
  });
}
