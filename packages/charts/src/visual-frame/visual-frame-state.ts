import type { Result, ResultColumn, Row, Value } from '@imkit/engine';
import type { MarkInput } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import type { ChartTheme } from '../theme/read-theme';

/** The attributes that make an HTML or SVG element a mark. */
export interface MarkAttributes {
  readonly role: 'button';
  readonly tabIndex: 0;
  readonly 'aria-label': string;
  readonly 'aria-pressed': boolean;
  readonly 'data-imkit-mark': number;
  readonly 'data-dimmed': boolean;
}

/** What the child function of a `VisualFrame` draws from. */
export interface VisualFrameState {
  /** The result's rows. There is at least one. */
  readonly rows: Result['rows'];
  /** The result's groups, which follow a drill. */
  readonly groups: readonly ResultColumn[];
  readonly measures: readonly ResultColumn[];
  readonly result: Result;
  /** The state and actions of `useVisual`, such as `brush` and `range`. */
  readonly visual: UseVisualResult;
  /** The card's title, as plain text. */
  readonly title: string;
  /** The room for the chart, in pixels. */
  readonly width: number;
  readonly height: number;
  /** The theme's colours as `rgb()`, and its font. They follow the page's theme. */
  readonly theme: ChartTheme;
  /** A row's groups as text, or only the group of this name. */
  readonly labelOf: (row: Row, group?: string) => string;
  /** Writes a value as the column of this name does. `options` changes its format, as for ticks. */
  readonly format: (
    name: string,
    value: Value | undefined,
    options?: Intl.NumberFormatOptions,
  ) => string;
  /** The colour that the dashboard gives a row's member of the first group, or of the named one. */
  readonly colorOf: (row: Row, group?: string) => string;
  /** Whether something is selected, but not this row. */
  readonly isDimmed: (row: Row) => boolean;
  /**
   * Spread this on the element that draws one of `rows`. It then selects by pointer and keyboard,
   * has a name and a tooltip, and fades while other rows are selected.
   */
  readonly markProps: (row: Row) => MarkAttributes;
  /**
   * Does what a click on a row's mark does: calls `onMarkClick`, then selects. It is for marks that
   * cannot take `markProps`, such as those on a canvas.
   */
  readonly clickMark: (row: Row, event: MarkInput) => void;
}
