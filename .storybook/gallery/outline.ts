type Point = readonly [x: number, y: number];

/** The four corners of a line of text, in order, in the viewport's pixels. It may be rotated. */
export type Outline = readonly Point[];

/** A line of text as a viewer sees it. */
export interface SeenText {
  /** What is visible, with an ellipsis where it is cut. */
  readonly text: string;
  /** The text before it was cut. A canvas does not tell. */
  readonly whole?: string;
  readonly outline: Outline;
  /** Whether some of it is hidden, with no ellipsis or scroll bar to say so. */
  readonly isClipped: boolean;
  /** The element that holds it. */
  readonly element: Element;
}

export type Edges = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

/** Anti-aliasing and rounding blur an edge by about this many pixels. */
export const TOLERANCE = 1;

export function outlineOf({ left, top, right, bottom }: Edges): Outline {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function isInside(outline: Outline, { left, top, right, bottom }: Edges): boolean {
  return outline.every(([x, y]) => Math.max(left - x, x - right, top - y, y - bottom) <= TOLERANCE);
}

/** Two rectangles overlap unless the direction of one of their sides separates them. */
export function overlaps(a: Outline, b: Outline): boolean {
  return [a, b].every((corners) =>
    [0, 1].every((side) => {
      const [[x0, y0], [x1, y1]] = [corners[side]!, corners[side + 1]!];
      const length = Math.hypot(x1 - x0, y1 - y0);
      const along = ([x, y]: Point): number => (x * (x1 - x0) + y * (y1 - y0)) / length;
      const [p, q] = [a.map(along), b.map(along)];
      const shared =
        Math.min(Math.max(...p), Math.max(...q)) - Math.max(Math.min(...p), Math.min(...q));
      return shared > TOLERANCE;
    }),
  );
}
