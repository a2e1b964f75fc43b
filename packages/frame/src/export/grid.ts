import { rowKind, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { createContext, useContext, useImperativeHandle, type RefObject } from 'react';
import type { LabelOf } from '../text/use-label-of';
import type { ExportCell, ExportRows } from './format';

/** The cells that a visual exports, row by row, including the headers. */
export interface Grid {
  readonly rows: ExportRows;
  /** How many of `rows` are headers. The default is 1. */
  readonly headerRows?: number;
  /** The body, if it is too long to follow the headers in `rows`. It is read as the file is written. */
  readonly batches?: AsyncIterable<ExportRows>;
  /** Whether rows are missing. If so, the file's name is marked as partial. */
  readonly truncated: boolean;
}

/** Builds a visual's grid when the user exports it. */
export type GridFactory = () => Grid | Promise<Grid>;

/** Holds the ref through which a frame's content overrides what is exported. */
export const GridContext = /* @__PURE__ */ createContext<RefObject<GridFactory | null> | null>(
  null,
);

/** Makes the enclosing frame export this grid instead of the result's rows. */
export function useGrid(make: GridFactory): void {
  useImperativeHandle(useContext(GridContext), () => make);
}

/** Converts a result to a grid with a header row of labels. */
export function gridOf({ rows, columns, truncated }: Result, labelOf: LabelOf): Grid {
  const lines = rows.map((row) => columns.map((column) => exportCellOf(row, column, labelOf)));
  return { rows: [columns.map(({ label }) => label), ...lines], truncated };
}

/** A row's value with its column. A total, "Other", a null group and a numeric range are text. */
export function exportCellOf(row: Row, column: ResultColumn, labelOf: LabelOf): ExportCell {
  const { name, role, bucket } = column;
  const value = row[name] ?? null;
  const isNamed = rowKind(row, name) !== 'member' || value === null || bucket?.kind === 'step';
  return role === 'group' && isNamed ? labelOf(row, column) : { value, column };
}
