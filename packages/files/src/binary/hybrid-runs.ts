import { readVarInt } from 'hyparquet/src/thrift.js';

/** Bytes, with a read position. */
export interface ByteReader {
  readonly view: DataView;
  offset: number;
}

/**
 * Decodes Parquet's RLE/bit-packed hybrid encoding, of values `width` bits wide, into an array.
 * hyparquet's decoder handles one byte or value per iteration, and took a quarter of a whole read.
 */
export function readRuns(reader: ByteReader, width: number, into: Uint32Array): void {
  if (width > 32) throw new Error('a page has indexes that are too wide');
  for (let filled = 0; filled < into.length;) {
    const header = readVarInt(reader) >>> 0;
    const isPacked = header % 2 === 1;
    const length = (header >>> 1) * (isPacked ? 8 : 1);
    const end = Math.min(filled + length, into.length);
    if (isPacked) unpack(reader.view, reader.offset, width, into, filled, end);
    else into.fill(bitsAt(reader.view, reader.offset, 0, width), filled, end);
    reader.offset += Math.ceil(((isPacked ? length : 1) * width) / 8);
    filled = end;
  }
}

/**
 * Whether the next `count` one-bit values are a single run of ones. The reader does not advance.
 */
export function isAllOnes(reader: ByteReader, count: number): boolean {
  const ahead = { ...reader };
  return readVarInt(ahead) === count * 2 && ahead.view.getUint8(ahead.offset) === 1;
}

function unpack(
  view: DataView,
  offset: number,
  width: number,
  into: Uint32Array,
  from: number,
  to: number,
): void {
  const mask = -1 >>> (32 - width);
  // One read of four bytes holds a whole value, unless it is very wide or among the last.
  const lastWord = width > 0 && width <= 25 ? view.byteLength - 4 : -1;
  for (let i = from, bit = 0; i < to; i++) {
    into[i] =
      offset <= lastWord
        ? (view.getUint32(offset, true) >>> bit) & mask
        : bitsAt(view, offset, bit, width);
    bit += width;
    offset += bit >>> 3;
    bit &= 7;
  }
}

function bitsAt(view: DataView, offset: number, bit: number, width: number): number {
  let bits = 0;
  for (let i = Math.ceil((bit + width) / 8) - 1; i >= 0; i--)
    bits = bits * 256 + view.getUint8(offset + i);
  return width < 32 ? Math.floor(bits / (1 << bit)) & ~(-1 << width) : bits / (1 << bit);
}
