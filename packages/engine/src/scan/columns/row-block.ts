import type { Codes } from '../../language/table-data';

/** A batch of rows: all from `start` to `end`, or only those at `offsets` from `start`. */
export interface RowBlock {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly offsets: Uint32Array | undefined;
}

/**
 * The block size. It is small enough for a block's codes to stay in the CPU cache between loops.
 */
export const BLOCK_ROWS = 2 ** 15;

/** With fewer than one row in this many, widening all the codes costs more than it saves. */
const SPARSE = 4;

const WIDENED = new Uint32Array(BLOCK_ROWS);
const GATHERED = new Uint32Array(BLOCK_ROWS);

/** Splits all of a table's rows into blocks. */
export function blocksOf(rowCount: number, size = BLOCK_ROWS): RowBlock[] {
  const blocks: RowBlock[] = [];
  for (let start = 0; start < rowCount; start += size) {
    const end = Math.min(start + size, rowCount);
    blocks.push({ start, end, length: end - start, offsets: undefined });
  }
  return blocks;
}

/** One block of arbitrary rows. */
export function blockAt(offsets: Uint32Array, start = 0, end = Infinity): RowBlock {
  return { start, end, length: offsets.length, offsets };
}

/** The table row index at a position in a block. */
export function rowIndexAt({ start, offsets }: RowBlock, position: number): number {
  return start + (offsets ? offsets[position]! : position);
}

/** Restricts a block to the rows at some ascending positions. */
export function narrowBlock(block: RowBlock, positions: Uint32Array): RowBlock {
  const { start, end, length, offsets } = block;
  if (positions.length === length) return block;
  return blockAt(offsets ? gather(offsets, positions) : positions, start, end);
}

/**
 * The codes of a block's rows, in a scratch buffer that the next call overwrites. They are always
 * widened to 32 bits, so that loops over them stay monomorphic and fast. With no column, every row
 * is null.
 */
export function codesIn(
  codes: Codes | undefined,
  { start, end, length, offsets }: RowBlock,
): Uint32Array {
  if (!codes) return scratchOf(WIDENED, length).fill(0);
  const blockCodes = codes.subarray(start, end);
  if (offsets && length * SPARSE < blockCodes.length) {
    const few = scratchOf(GATHERED, length);
    for (let i = 0; i < length; i++) few[i] = blockCodes[offsets[i]!]!;
    return few;
  }
  const wide = scratchOf(WIDENED, blockCodes.length);
  wide.set(blockCodes);
  return offsets ? gather(wide, offsets, scratchOf(GATHERED, length)) : wide;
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

function scratchOf(scratch: Uint32Array, length: number): Uint32Array {
  return length > scratch.length ? new Uint32Array(length) : scratch.subarray(0, length);
}
