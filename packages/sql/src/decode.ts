import {
  fromWallClock,
  integerValue,
  numberValue,
  type FieldType,
  type Value,
} from '@imkit/engine';
import type { Output } from './compile/expression';
import type { Cell } from './database';

/** The cells of a result's column as a scan's values. */
export function decodeColumn(cells: readonly Cell[], { type, wallClockOf }: Output): Value[] {
  if (wallClockOf === undefined) return cells.map((cell) => decodeCell(cell, type));
  // Converting is slow, and a column of a tile repeats each day many times.
  const instants = new Map<Cell, Value>([[null, null]]);
  return cells.map((cell) => {
    if (!instants.has(cell)) instants.set(cell, fromWallClock(Number(cell), wallClockOf));
    return instants.get(cell) ?? null;
  });
}

function decodeCell(cell: Cell, type: FieldType): Value {
  if (cell === null) return null;
  if (type === 'string' || type === 'vector') return String(cell);
  if (type === 'boolean') return Boolean(cell);
  const number = Number(cell);
  // The buckets of an integer are floats, whose text may have a point or an exponent.
  const isLong = type === 'integer' && !Number.isSafeInteger(number) && typeof cell !== 'number';
  return isLong && /^-?\d+$/.test(String(cell)) ? integerValue(BigInt(cell)) : numberValue(number);
}
