import type { Value } from '@imkit/engine';
import { createContext, useContext, useImperativeHandle, type RefObject } from 'react';

/** The cells that a visual exports, row by row, including the headers. */
export interface Grid {
  readonly rows: readonly (readonly Value[])[];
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
