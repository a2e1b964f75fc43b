import {
  fromWallClock,
  integerValue,
  numberValue,
  ScanSizeError,
  type FieldType,
  type ScanResult,
  type Value,
} from '@imkit/engine';
import type { OutputColumn } from './compile/expression';
import type { CompiledScan } from './compile/statement';
import type { ResultCell } from './database';

/** Converts a driver's columns to the result of a scan. */
export function decodeResult(
  cells: readonly ResultCell[][],
  { outputs }: CompiledScan,
): ScanResult {
  // `limitText` adds this column.
  if (cells[outputs.length]?.some(Number)) throw new ScanSizeError();
  const columns = outputs.map((output, i) => decodeColumn(cells[i] ?? [], output));
  return { rowCount: columns[0]!.length, columns };
}

/** Converts one column of a driver's result to the values of a scan result. */
function decodeColumn(cells: readonly ResultCell[], { type, wallClockOf }: OutputColumn): Value[] {
  if (wallClockOf === undefined) return cells.map((cell) => decodeCell(cell, type));
  // Memoized, since zone conversion is slow and a tile's column repeats each day many times.
  const instants = new Map<ResultCell, Value>([[null, null]]);
  return cells.map((cell) => {
    if (!instants.has(cell)) instants.set(cell, fromWallClock(Number(cell), wallClockOf));
    return instants.get(cell) ?? null;
  });
}

function decodeCell(cell: ResultCell, type: FieldType): Value {
  if (cell === null) return null;
  if (type === 'string' || type === 'vector') return String(cell);
  if (type === 'boolean') return Boolean(cell);
  const number = Number(cell);
  // The buckets of an integer are floats, whose text may have a point or an exponent.
  const isLong = type === 'integer' && !Number.isSafeInteger(number) && typeof cell !== 'number';
  return isLong && /^-?\d+$/.test(String(cell)) ? integerValue(BigInt(cell)) : numberValue(number);
}
