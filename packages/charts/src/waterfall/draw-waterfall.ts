import type { Result, ResultColumn } from '@imkit/engine';
import { compactColumn } from '@imkit/frame';
import { color } from 'echarts/core';
import { annotate, arrowAt, type DataLabel, type PlotSettings } from '../annotation/annotate';
import { boxBetween } from '../annotation/annotation';
import { layoutCartesian } from '../axis/cartesian-layout';
import { maxLabelWidth } from '../axis/label';
import type { SeriesTable } from '../axis/series';
import { boundsOf, toPixelY } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { isCategorical } from '../chart/mirror';
import { pixelSeries } from '../chart/pixel-series';
import { markOf } from '../funnel/steps';
import { centerOf, type Box } from '../mark/mark';
import {
  runningTotals,
  waterfallBars,
  type WaterfallBar,
  type WaterfallLayout,
} from './running-total';

interface WaterfallSettings extends PlotSettings, WaterfallLayout {
  /** Whether the palette starts with the user's colours for rises, falls and the total. */
  readonly hasColors?: boolean;
}

const BAND_FILL = 0.7;
const MAX_BAR_WIDTH = 72;
const MEASURE_NAMES: ResultColumn = { name: '$step', label: '', role: 'group', type: 'string' };

/** Draws a floating bar for each step, joined to the next at the level of the running total. */
export function drawWaterfall(
  result: Result,
  context: DrawContext,
  settings: WaterfallSettings,
): Drawing {
  const { theme, size, text, labelOf, formatterOf } = context;
  const bars = waterfallBars(result, labelOf, settings);
  const table = tableOf(bars, context);
  const levels = bars.map(({ to }) => to);
  const { axes, bands, left, plot, parts } = layoutCartesian(table, context, {
    extent: boundsOf([0, ...levels]),
    values: () => levels,
    settings,
  });
  const yOf = (value: number): number => toPixelY(left.place(value), left.domain, plot);
  const pitch = bands[0]?.box.width ?? 0;
  const width = Math.max(1, Math.min(pitch * BAND_FILL, MAX_BAR_WIDTH));
  const boxes = bars.map(({ from, to }, i) => {
    const { x } = centerOf(bands[i]!.box);
    const box = boxBetween([yOf(from), yOf(to)], [x - width / 2, x + width / 2], true);
    return box.height < 2 ? { ...box, y: box.y - 1, height: 2 } : box;
  });
  const canMirror = isCategorical(table.group);
  const isMirrored = canMirror && theme.isRightToLeft;
  const shapes = bars.map((bar, i) => {
    const box = boxes[i]!;
    const x = isMirrored ? size.width - box.x - width : box.x;
    return barShapes(bar, { ...box, x }, context, settings);
  });
  const joins = bars
    .slice(0, -1)
    .map(({ to }, i) => [boxes[i]!.x + width, boxes[i + 1]!.x].map((x) => ({ x, y: yOf(to) })));
  const zero = left.sideOf(0) ? [] : [[plot.x, plot.x + plot.width].map((x) => ({ x, y: yOf(0) }))];
  const arrows = bars.flatMap(({ to }, i) =>
    left.sideOf(to)
      ? [arrowAt({ x: centerOf(boxes[i]!).x, y: yOf(to) }, left.sideOf(to), true)]
      : [],
  );
  const texts = settings.dataLabels ? valueTexts(bars, pitch, context) : [];
  // A label that spans several bars would seem to belong to any of them.
  const isCrowded = maxLabelWidth(texts, theme) > pitch * 1.75;
  const dataLabels = texts.flatMap((text, i): DataLabel | [] => {
    const { kind, amount } = bars[i]!;
    if (isCrowded && kind !== 'total') return [];
    return { text, target: boxes[i]!, sides: amount < 0 ? ['bottom', 'top'] : ['top', 'bottom'] };
  });
  const lines = {
    paths: [...joins, ...zero],
    color: theme.muted,
    stroke: 'solid',
    opacity: 0.6,
    isBehind: true,
  } as const;
  const derived = [runningTotals(bars, text)];
  return {
    option: { ...axes, animation: false, series: [pixelSeries(shapes)] },
    marks: bars.map((bar, i) => ({ ...markOf(bar, i, derived, formatterOf), box: bands[i]!.box })),
    annotations: annotate(
      { ...parts, shapes: [lines], arrows, obstacles: boxes, dataLabels },
      settings,
      context,
    ),
    canMirror,
  };
}

/** The bars as categories, by position. Without its buckets, the axis names each one, the total too. */
function tableOf(bars: readonly WaterfallBar[], { isSelected }: DrawContext): SeriesTable {
  const { group, measure } = bars[0] ?? {};
  return {
    group: group ? { ...group, bucket: undefined } : MEASURE_NAMES,
    keys: bars.map((_, i) => i),
    nameOf: (key) => bars[Number(key)]!.name,
    hasSelection: (key) => isChosen(bars[Number(key)]!, isSelected),
    series: measure
      ? [{ name: measure.label, color: '', measure, rows: new Map(), splitBy: [] }]
      : [],
    split: false,
  };
}

function isChosen(
  { kind, group, row }: WaterfallBar,
  isSelected: DrawContext['isSelected'],
): boolean {
  return kind !== 'total' && group !== undefined && isSelected?.(row) === true;
}

/** A rise is solid and a fall is hollow. Each has an arrow, if there is room for one. */
function barShapes(
  bar: WaterfallBar,
  box: Box,
  { theme, isSelected, fixedColorOf }: DrawContext,
  { hasColors }: WaterfallSettings,
): object[] {
  const { kind, group, row, measure } = bar;
  const [rise, fall, total] = hasColors
    ? theme.palette
    : [theme.positive, theme.negative, theme.palette[0]];
  const hue =
    (group ? fixedColorOf?.(group, row) : fixedColorOf?.(measure)) ??
    { rise, fall, total }[kind] ??
    theme.text;
  const isOutlined = isChosen(bar, isSelected);
  const opacity = group && isSelected && !isOutlined ? 0.3 : 1;
  const fill = kind === 'fall' ? color.lerp(0.85, [hue, theme.surface]) : hue;
  const stroke = isOutlined ? theme.text : hue;
  const rect = {
    type: 'rect',
    shape: { ...box, r: 1 },
    style: { fill, stroke, lineWidth: Math.min(1.5, box.width / 4), opacity },
  };
  if (kind === 'total' || Math.min(box.width, box.height) < 12) return [rect];
  const points = arrowAt(centerOf(box), kind === 'rise' ? 1 : -1, true).map(({ x, y }) => [x, y]);
  return [
    rect,
    {
      type: 'polygon',
      shape: { points },
      style: { fill: kind === 'rise' ? theme.surface : hue, opacity },
    },
  ];
}

/** The signed value of each bar. All are abbreviated if one is wider than its band. */
function valueTexts(
  bars: readonly WaterfallBar[],
  pitch: number,
  { formatterOf, theme }: DrawContext,
): string[] {
  const write = (isShort: boolean): string[] =>
    bars.map(({ kind, measure, amount }) => {
      const digits =
        Math.abs(amount) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 };
      const { format = digits } = isShort ? compactColumn(measure) : measure;
      const signDisplay = kind === 'total' ? 'auto' : 'exceptZero';
      return formatterOf({ type: 'number', format: { ...format, signDisplay } })(amount);
    });
  const whole = write(false);
  return maxLabelWidth(whole, theme) + 2 <= pitch ? whole : write(true);
}
