import type { Codes } from '../../language/table-data';

/** Rows that are worked on together: all from `start` to `end`, or those of them at some offsets. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly offsets: Uint32Array | undefined;
}

/** Few enough for a block's codes to stay in the processor's cache from one loop to the next. */
export const BLOCK_ROWS = 2 ** 15;

/** With fewer than one row in this many, widening all the codes costs more than it saves. */
const SPARSE = 4;

const WIDENED = new Uint32Array(BLOCK_ROWS);
const GATHERED = new Uint32Array(BLOCK_ROWS);

/** All of a table's rows. */
export function blocksOf(rowCount: number): Block[] {
  const blocks: Block[] = [];
  for (let start = 0; start < rowCount; start += BLOCK_ROWS) {
    const end = Math.min(start + BLOCK_ROWS, rowCount);
    blocks.push({ start, end, length: end - start, offsets: undefined });
  }
  return blocks;
}

/** Any of a table's rows as one block. */
export function blockAt(offsets: Uint32Array, start = 0, end = Infinity): Block {
  return { start, end, length: offsets.length, offsets };
}

/** The row at a position in a block. */
export function rowAt({ start, offsets }: Block, position: number): number {
  return start + (offsets ? offsets[position]! : position);
}

/** The rows at some ascending positions in a block. */
export function narrow(block: Block, positions: Uint32Array): Block {
  const { start, end, length, offsets } = block;
  if (positions.length === length) return block;
  return blockAt(offsets ? gather(offsets, positions) : positions, start, end);
}

/**
 * The codes of a block's rows, which the next call overwrites. Loops over them see one kind of
 * array, however narrow a column's own codes are, and so compile to the quickest code. With no
 * column, every row is null.
 */
export function codesIn(
  codes: Codes | undefined,
  { start, end, length, offsets }: Block,
): Uint32Array {
  if (!codes) return roomIn(WIDENED, length).fill(0);
  const own = codes.subarray(start, end);
  if (offsets && length * SPARSE < own.length) {
    const few = roomIn(GATHERED, length);
    for (let i = 0; i < length; i++) few[i] = own[offsets[i]!]!;
    return few;
  }
  const wide = roomIn(WIDENED, own.length);
  wide.set(own);
  return offsets ? gather(wide, offsets, roomIn(GATHERED, length)) : wide;
}

/** The numbers at some positions. */
export function gather(
  numbers: Uint32Array,
  positions: Uint32Array,
  into: Uint32Array = new Uint32Array(positions.length),
): Uint32Array {
  for (let i = 0; i < positions.length; i++) into[i] = numbers[positions[i]!]!;
  return into;
}

function roomIn(scratch: Uint32Array, length: number): Uint32Array {
  return length > scratch.length ? new Uint32Array(length) : scratch.subarray(0, length);
}
