import type { EChartsCoreOption } from 'echarts/core';
import { isPlain } from '../chart/override';

// The part of ECharts' options that the draw functions write for a plot that is not animating. A
// setting that one of them gains must be added here and painted; a story compares the two pictures.

/** The style of a label. */
export interface TextStyle {
  readonly color: string;
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly fontWeight?: number;
}

/** The style of a bar, a dot or a cell. */
export interface ItemStyle {
  readonly color?: string;
  readonly opacity?: number;
  readonly borderColor?: string;
  readonly borderWidth?: number;
  readonly borderRadius?: number;
}

/** The style of a line. `type` is a dash pattern. */
export interface LineStyle {
  readonly color?: string;
  readonly opacity?: number;
  readonly width?: number;
  readonly join?: CanvasLineJoin;
  readonly type?: number[];
}

/** An axis with a slot for each entry of `data`, or else with a range from `min` to `max`. */
export interface Axis {
  readonly data?: readonly (number | { readonly textStyle: Partial<TextStyle> })[];
  readonly min?: number;
  readonly max?: number;
  readonly interval?: number;
  readonly axisLine?: { readonly lineStyle?: LineStyle };
  readonly splitLine?: { readonly lineStyle?: LineStyle };
  readonly axisLabel: TextStyle & {
    readonly formatter: (position: number) => string;
    readonly customValues?: readonly number[];
    readonly interval?: number;
    readonly rotate?: number;
  };
}

type Value = readonly [x: number, y: number];

/** One bar, point or cell. */
export interface Item {
  readonly value: Value;
  readonly itemStyle?: ItemStyle;
  readonly symbol?: 'circle' | 'emptyCircle' | 'none';
  readonly symbolSize?: number;
  readonly label?: { readonly color: string; readonly formatter: () => string };
}

/** A series of vertical bars, a line or a grid of cells. */
export interface Series {
  readonly type: 'bar' | 'line' | 'heatmap';
  readonly data: readonly (Item | Value)[];
  readonly z?: number;
  readonly yAxisIndex?: number;
  readonly itemStyle?: ItemStyle;
  readonly barWidth?: number;
  readonly barGap?: 0 | '-100%';
  readonly lineStyle?: LineStyle;
  readonly areaStyle?: ItemStyle;
  readonly showSymbol?: boolean;
  readonly symbolSize?: number;
  readonly label?: TextStyle & { readonly show: boolean };
}

/** An option that `paintPlot` can paint. */
export interface StillPlot extends EChartsCoreOption {
  readonly grid: Readonly<Record<'left' | 'top' | 'width' | 'height', number>>;
  readonly xAxis: Axis;
  readonly yAxis: Axis | readonly Axis[];
  readonly series: readonly Series[];
}

const TYPES: readonly unknown[] = ['bar', 'line', 'heatmap'];

/**
 * Whether a draw function's own option, with no user's override, is a still plot. Bars that can
 * glide count only while animation is off.
 */
export function isStillPlot(option: EChartsCoreOption, mayAnimate = true): option is StillPlot {
  const { xAxis, yAxis, series } = option;
  const isStill = (each: unknown): boolean =>
    isPlain(each) &&
    TYPES.includes(each.type) &&
    !each.stack &&
    (!mayAnimate || each.animation === false);
  // Horizontal bars have values along x and slots along y. A mirrored plot inverts its x axis.
  const hasAxis =
    isPlain(xAxis) &&
    !(xAxis.type === 'value' && isPlain(yAxis) && yAxis.type === 'category') &&
    !xAxis.inverse;
  return hasAxis && Array.isArray(series) && series.length > 0 && series.every(isStill);
}

/** A series' data, each entry as an object. */
export function itemsOf({ data }: Series): Item[] {
  return data.map((entry) => ('value' in entry ? entry : { value: entry }));
}
