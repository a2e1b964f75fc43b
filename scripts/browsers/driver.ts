/** A position in the window, in pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The little that the tests need from a browser. Its mouse events are real ones. */
export interface Driver {
  open(url: string): Promise<void>;
  evaluate(expression: string): Promise<unknown>;
  move(to: Point): Promise<void>;
  /** Presses at the first point, moves through the others, and releases. One point is a click. */
  press(path: readonly [Point, ...Point[]]): Promise<void>;
  close(): Promise<void>;
}

/** The size of every browser's window. */
export const WINDOW = { width: 1400, height: 1000 };
