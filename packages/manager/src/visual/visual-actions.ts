import type { Row, ValueInput } from '@imkit/engine';

/** The options of `select`. */
export interface SelectOptions {
  /**
   * Toggles the mark and keeps the rest of the selection, as a Shift, Ctrl or Cmd click does. The
   * default is false.
   */
  readonly additive?: boolean | undefined;
}

/** The options of `brush`. */
export interface BrushOptions {
  /** True while the pointer is still down. End the drag with a call that omits it. */
  readonly dragging?: boolean | undefined;
  /** A range on the second group, set in the same change. Null clears it. */
  readonly second?: readonly [ValueInput, ValueInput] | null | undefined;
}

/**
 * The user interactions of a visual. Each promise resolves when the affected visuals have their
 * data, and does not reject when one of their queries fails.
 */
export interface VisualActions<ResultRow = Row> {
  /**
   * Selects a result row, as a click on its mark does. A row with only some of the groups filters
   * by those groups. An array of rows replaces the selection in one change, and an empty array
   * clears it.
   */
  readonly select: (
    row: ResultRow | Row | readonly (ResultRow | Row)[],
    options?: SelectOptions,
  ) => Promise<void>;
  /** Selects exactly `[from, to)` on the first group. Null clears it. */
  readonly brush: (
    range: readonly [ValueInput, ValueInput] | null,
    options?: BrushOptions,
  ) => Promise<void>;
  /**
   * Drills up to `level`, where 0 is the top and the default is one level up. If the visual has
   * several paths, `group` picks one, such as `'group2'`.
   */
  readonly drillUp: (level?: number, group?: string) => Promise<void>;
  /** Prefetches tiles for the other visuals. Call it when the pointer or focus enters this one. */
  readonly prepare: () => Promise<void>;
  /** Runs the query again. */
  readonly retry: () => Promise<void>;
}
