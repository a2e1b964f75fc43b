import { parseTime, type ResultColumn, type Value } from '@imkit/engine';
import type { Bands } from '../axis/bands';
import { clamp, toPixel, type Span } from '../axis/bucket-scale';
import { spanOf, toPosition } from '../axis/bucket-value';
import { isValueKey } from '../axis/key';
import type { ValueAxis } from '../axis/value-axis';
import type { DrawContext } from '../chart/drawing';
import type { Box } from '../mark/mark';

/** An axis as annotations see it. */
export interface Ruler {
  readonly isVertical: boolean;
  /**
   * Converts a value to pixels. Beyond an end of the axis, it gives a pixel outside the plot.
   * `share` says where within a date's day to look, from 0 to 1.
   */
  readonly pixelOf: (value: Value, share?: number) => number;
  readonly write: (value: Value, format?: ResultColumn['format']) => string;
}

const DAY = 86_400_000;

/** A box's edges along a ruler. */
export function edgesOf({ x, y, width, height }: Box, isVertical: boolean): Span {
  return isVertical ? [y, y + height] : [x, x + width];
}

/** The ruler of an axis of numbers. */
export function valueRuler(
  axis: ValueAxis,
  plot: Box,
  isVertical: boolean,
  context: DrawContext,
): Ruler {
  const [low, high] = axis.domain;
  const [start, end] = edgesOf(plot, isVertical);
  return {
    isVertical,
    pixelOf(value) {
      const share =
        (axis.place(Number(value)) - low) / (high - low) + axis.sideOf(Number(value)) / 10;
      return start + (isVertical ? 1 - share : share) * (end - start);
    },
    write: (value, format = axis.format) => context.formatterOf({ type: 'number', format })(value),
  };
}

/** The ruler of a group. Without a continuous scale, a value is placed among the bands. */
export function groupRuler(
  { bands, scale }: Bands,
  group: ResultColumn,
  isVertical: boolean,
  context: DrawContext,
): Ruler {
  const { bucket, type, format } = group;
  const positionOf = (value: Value): number =>
    bucket ? toPosition(value, bucket) : (parseTime(value)?.time ?? NaN);
  const amongBands = (position: number): number => {
    const stops = bands.flatMap(({ key, box }) => {
      if (!isValueKey(key)) return [];
      const at = typeof key === 'number' ? key : positionOf(key);
      const [start, end] = edgesOf(box, isVertical);
      if (!bucket) return { at, pixel: (start + end) / 2 };
      return spanOf(key, bucket).map((edge, i) => ({ at: edge, pixel: i === 0 ? start : end }));
    });
    stops.sort((a, b) => a.at - b.at);
    const next = stops.findLastIndex(({ at }) => at <= position) + 1;
    const [before, after] = [stops[next - 1], stops[next]];
    if (!before) return -Infinity;
    if (!after) return before.at === position ? before.pixel : Infinity;
    return (
      before.pixel +
      ((position - before.at) / (after.at - before.at)) * (after.pixel - before.pixel)
    );
  };
  return {
    isVertical,
    pixelOf(value, share = 0) {
      const isDay = bucket && parseTime(value)?.type === 'date';
      const position =
        typeof value === 'number' ? value : positionOf(value) + (isDay ? share * DAY : 0);
      return scale ? toPixel(scale, position) : amongBands(position);
    },
    write(value) {
      const isText = typeof value === 'string' && parseTime(value);
      return context.formatterOf(
        isText
          ? { type: isText.type === 'date' ? 'date' : type }
          : { type: type === 'integer' ? 'number' : type, format },
      )(value);
    },
  };
}

/** A value's pixel, or that of the nearest edge of the plot. */
export function pixelWithin(plot: Box, ruler: Ruler, value: Value, share?: number): number {
  return clamp(ruler.pixelOf(value, share), ...edgesOf(plot, ruler.isVertical));
}
