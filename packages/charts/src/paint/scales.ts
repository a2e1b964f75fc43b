import type { Axis, StillPlot } from './still-plot';

/** Converts a position on an axis to pixels. */
export type Scale = (position: number) => number;

/** The scales of a series' two axes. */
export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
  /** The y of zero, or of the plot's edge that is nearest to it. */
  readonly baseline: number;
}

/** The scales of the x axis and of one y axis. Slots run downwards, and values upwards. */
export function scalesOf({ grid, xAxis }: StillPlot, yAxis: Axis): Scales {
  const { left, top, width, height } = grid;
  const y = yAxis.data ? scaleOf(yAxis, top, height) : scaleOf(yAxis, top + height, -height);
  const baseline = Math.min(Math.max(y(0), top), top + height);
  return { x: scaleOf(xAxis, left, width), y, baseline };
}

function scaleOf({ data, min = 0, max = 1 }: Axis, start: number, length: number): Scale {
  const [from, to] = data ? [-0.5, data.length - 0.5] : [min, max];
  return (position) => start + ((position - from) / (to - from)) * length;
}
