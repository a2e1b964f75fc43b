import type { GridComponentOption } from 'echarts/components';
import type { YAXisComponentOption } from 'echarts';
import type { DrawContext } from '../chart/drawing';
import type { Box, Size } from '../mark/mark';
import type { Span } from './bucket-scale';
import { labelStyle, roundUp, widestOf } from './label';
import { amountOf, type SeriesTable } from './series';

/** The upright axis of a chart's measures. */
export interface ValueAxis {
  readonly option: YAXisComponentOption;
  readonly domain: Span;
  /** The room that its labels take on the left. */
  readonly width: number;
}

/** Wide enough for most labels, so that the plot stays put while filters change them. */
const USUAL_WIDTH = 42;
const TICK_SPACING = 36;

/** The least and the greatest amount, with zero between them. */
export function extentOf({ series, keys }: SeriesTable): Span {
  let [least, most] = [0, 0];
  for (const each of series) {
    for (const key of keys) {
      const amount = amountOf(each, key) ?? 0;
      least = Math.min(least, amount);
      most = Math.max(most, amount);
    }
  }
  return least === most ? [0, 1] : [least, most];
}

/** An axis with round, compact labels that holds every amount of the table. */
export function valueAxis(table: SeriesTable, context: DrawContext): ValueAxis {
  const { theme, size, formatterOf } = context;
  const [least, most] = extentOf(table);
  const whole = table.series.every(({ measure }) => measure.type === 'integer');
  const steps = Math.max(2, Math.min(6, Math.floor((size.height - 30) / TICK_SPACING)));
  const interval = Math.max(roundUp((most - least) / steps), whole ? 1 : 0);
  const min = Math.floor(least / interval) * interval;
  const max = Math.ceil(most / interval) * interval;
  const own = table.series[0]?.measure.format;
  const format = { ...own, notation: 'compact', maximumSignificantDigits: 3 } as const;
  const write = formatterOf({ type: 'number', format });
  const widest = widestOf([min, min + interval, max - interval, max].map(write), theme);
  return {
    domain: [min, max],
    width: Math.max(USUAL_WIDTH, widest + 10),
    option: {
      type: 'value',
      min,
      max,
      interval,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { ...labelStyle(theme), formatter: (value: number) => write(value) },
      splitLine: { lineStyle: { color: theme.border, opacity: 0.7 } },
    },
  };
}

/** The box that is left of a size within some margins. */
export function inset(size: Size, left: number, top: number, right: number, bottom: number): Box {
  const width = Math.max(1, size.width - left - right);
  return { x: left, y: top, width, height: Math.max(1, size.height - top - bottom) };
}

/** Pins the plot to a box, which spares ECharts a layout pass and lets marks be found by sums. */
export function gridAt({ x, y, width, height }: Box): GridComponentOption {
  return { left: x, top: y, width, height, outerBoundsMode: 'none' };
}
