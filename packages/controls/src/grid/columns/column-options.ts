import type { FilterInput, ResultColumn, Row, Value } from '@imkit/engine';
import type { ReactNode } from 'react';

/** The options of a column that a viewer can change. */
export interface ColumnLayout {
  /** The width in pixels. A column is never narrower than its numbers. The default fits the content. */
  readonly width?: number | undefined;
  /** Whether the column comes first, and stays in view while the others scroll. */
  readonly pinned?: boolean | undefined;
  /** Whether the column is left out of the table and its export. Rules and links can still read it. */
  readonly hidden?: boolean | undefined;
}

/** What a viewer has changed in a table's columns, as JSON. */
export type TableLayout = Readonly<Record<string, ColumnLayout>>;

/** Marks the cells of a column whose rows pass a test, with a tint and an icon. */
export interface CellRule {
  /** A filter on any column of the table, or several that must all pass. */
  readonly when: FilterInput | readonly FilterInput[];
  readonly tone: 'positive' | 'negative' | 'warning' | 'neutral';
  /** The default is the tone's own: a check, a cross, a warning sign or a dot. */
  readonly icon?: 'check' | 'cross' | 'warning' | 'dot' | 'up' | 'down' | undefined;
  /** What the mark means, for tooltips and screen readers. The default states the test. */
  readonly label?: string | undefined;
  /** Whether totals and "Other" are tested too. The default is false. */
  readonly totals?: boolean | undefined;
}

/** The range and the colours of a column's data bars. */
export interface DataBarOptions {
  /** The ends of the range. The defaults are the column's extremes, without totals and "Other". */
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** A CSS colour. The default is the theme's first. */
  readonly color?: string | undefined;
  /** The colour below zero, or below a scale's `mid`. The default is the theme's negative one. */
  readonly negativeColor?: string | undefined;
}

/** The range and the colours of a column's colour scale. */
export interface ColorScaleOptions extends DataBarOptions {
  /** The value at which the two colours meet. The default is zero if any value is below it. */
  readonly mid?: number | undefined;
}

/** A cell of a table, as a column's `render` and `link` get it. */
export interface CellDetails {
  readonly value: Value;
  /** The value as the table would write it. */
  readonly text: string;
  /** The values of the cell's row, hidden columns included. In a pivot, its members and measures. */
  readonly row: Row;
  readonly column: ResultColumn;
  /** Whether the cell is a total or belongs to "Other". */
  readonly isTotal: boolean;
}

/** How a table shows one field, group or measure. */
export interface TableColumnOptions extends ColumnLayout {
  /** The first rule that a cell passes marks it. */
  readonly rules?: readonly CellRule[] | undefined;
  /** Tints each cell by its number. */
  readonly colorScale?: boolean | ColorScaleOptions | undefined;
  /** Draws a bar from zero in each cell. */
  readonly dataBar?: boolean | DataBarOptions | undefined;
  /**
   * The URL that a cell links to: a template such as `/orders/{id}`, or a function. Only relative,
   * `http`, `https`, `mailto` and `tel` URLs become links.
   */
  readonly link?: string | ((cell: CellDetails) => string | null | undefined) | undefined;
  /** Where the link opens, such as `_blank`. */
  readonly linkTarget?: string | undefined;
  /** Returns a cell's content, or undefined for its text. Sorting and export still use the value. */
  readonly render?: ((cell: CellDetails) => ReactNode) | undefined;
}

/** The props with which both tables set up their columns. */
export interface TableColumnProps {
  /** Options by the name of a field, group or measure. Names that the table lacks are ignored. */
  readonly columns?: Readonly<Record<string, TableColumnOptions>> | undefined;
  /**
   * Whether a menu under the table lets viewers hide and pin columns. The default is true for a
   * `DataTable`, and false for a `PivotTable`.
   */
  readonly columnMenu?: boolean | undefined;
  /** The viewer's changes to start with, as `onLayoutChange` gave them. */
  readonly initialLayout?: TableLayout | undefined;
  /** Called when the viewer resizes, pins, hides or resets columns. */
  readonly onLayoutChange?: ((layout: TableLayout) => void) | undefined;
}
