import type { Box, Point } from '../mark/mark';

/** Lines through points, in pixels. They are filled, unless the shape has a `stroke`. */
export interface Shape {
  readonly paths: readonly (readonly Point[])[];
  readonly color: string;
  readonly opacity?: number;
  readonly stroke?: 'solid' | 'dashed';
  /** Whether it lies behind the chart's marks. */
  readonly isBehind?: boolean;
}

/** One line of text, centred in its box. */
export interface Label {
  readonly text: string;
  readonly box: Box;
  readonly color: string;
  /** Whether it has a background, which keeps it legible over lines. */
  readonly hasHalo?: boolean;
}

/** What a chart shows besides its marks and axes. */
export interface Annotations {
  readonly shapes: readonly Shape[];
  readonly labels: readonly Label[];
  /** The same for screen readers. */
  readonly descriptions: readonly string[];
}

/** The corners of a box, as a path. */
export function outlineOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** The box between two pixels on one axis, and two on the other. */
export function boxBetween(
  along: readonly number[],
  across: readonly number[],
  isVertical: boolean,
): Box {
  const [xs, ys] = isVertical ? [across, along] : [along, across];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}
