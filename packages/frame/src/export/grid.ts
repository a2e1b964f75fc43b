import type { Value } from '@imkit/engine';
import { createContext, useContext, useImperativeHandle, type RefObject } from 'react';

/** What a visual exports: its cells line by line, headers included. */
export interface Grid {
  readonly rows: readonly (readonly Value[])[];
  /** Whether rows are missing, which the file's name then says. */
  readonly truncated: boolean;
}

/** Makes a visual's grid when the user asks for it. */
export type GridMaker = () => Grid | Promise<Grid>;

/** Where the content of a frame leaves its own way to export. */
export const GridContext = /* @__PURE__ */ createContext<RefObject<GridMaker | null> | null>(null);

/** Makes the frame around a component export this grid, in place of the result's rows. */
export function useGrid(make: GridMaker): void {
  useImperativeHandle(useContext(GridContext), () => make);
}
