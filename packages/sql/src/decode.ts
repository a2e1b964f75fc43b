import { fromWallClock, integerValue, numberValue, type Value } from '@imkit/engine';
import type { Output } from './compile/expression';
import type { Cell } from './database';

/** The cells of a result's column as a scan's values. */
export function decodeColumn(cells: readonly Cell[], { wallClockOf }: Output): Value[] {
  if (wallClockOf === undefined) return cells.map(decodeCell);
  // Converting is slow, and a column of a tile repeats each day many times.
  const instants = new Map<Cell, Value>([[null, null]]);
  return cells.map((cell) => {
    if (!instants.has(cell)) instants.set(cell, fromWallClock(Number(cell), wallClockOf));
    return instants.get(cell) ?? null;
  });
}

function decodeCell(cell: Cell): Value {
  if (typeof cell === 'bigint') return integerValue(cell);
  return typeof cell === 'number' ? numberValue(cell) : cell;
}
