import { Inflate } from 'fflate';
import { textOf } from '../input/lines';
import type { ReadContext } from '../read-context';

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Marks a size or an offset whose real value is in the entry's Zip64 field. */
const ZIP64_MARKER = 0xffffffff;
/** Kept small, because a slice can inflate a thousandfold before the size limit is checked. */
const SLICE_BYTES = 2 ** 12;

interface ZipEntry {
  readonly isCompressed: boolean;
  readonly size: number;
  readonly data: Uint8Array;
}

/**
 * A zip archive whose entries are inflated incrementally. fflate's own zip readers either block the
 * thread for a whole entry, or guess where an entry ends from its bytes.
 */
export class Archive {
  readonly #entries: Map<string, ZipEntry>;
  readonly #context: ReadContext;

  constructor(bytes: Uint8Array, context: ReadContext) {
    this.#entries = new Map(entriesOf(bytes));
    this.#context = context;
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  /** Yields an entry's text in chunks, each with the fraction of the entry that has been read. */
  async *read(path: string): AsyncGenerator<[text: string, done: number]> {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) throw new Error(`it lacks ${path}`);
    const { isCompressed, size, data } = entry;
    this.#context.checkLimit('bytes', size);
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let [text, length] = ['', 0];
    const take = (chunk: Uint8Array): void => {
      if ((length += chunk.length) > size) throw new Error(`${path} is too long`);
      text += decoder.decode(chunk, { stream: true });
    };
    const stream = isCompressed ? new Inflate(take) : { push: take };
    for (let from = 0; from < data.length; from += SLICE_BYTES) {
      stream.push(data.subarray(from, from + SLICE_BYTES), from + SLICE_BYTES >= data.length);
      yield [text, length / size];
      text = '';
      await this.#context.yieldIfDue();
    }
    if (length < size) throw new Error(`${path} is too short`);
  }
}

function* entriesOf(bytes: Uint8Array): Generator<[path: string, ZipEntry]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  // A comment of up to 64 KB may follow the directory.
  const earliest = Math.max(bytes.length - 22 - 0xffff, 0);
  let end = bytes.length - 22;
  while (end >= earliest && u32(end) !== DIRECTORY_END) end--;
  if (end < earliest) throw new Error('its end is missing');

  let at = u32(end + 16) === ZIP64_MARKER ? u64(u64(end - 12) + 48) : u32(end + 16);
  while (u32(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + u16(at + 28);
    const extraEnd = nameEnd + u16(at + 30);
    let zip64 = nameEnd;
    while (zip64 < extraEnd && u16(zip64) !== 1) zip64 += 4 + u16(zip64 + 2);
    let zip64FieldsRead = 0;
    const field = (offset: number): number =>
      u32(at + offset) === ZIP64_MARKER ? u64(zip64 + 4 + 8 * zip64FieldsRead++) : u32(at + offset);
    const [size, compressedSize, header] = [field(24), field(20), field(42)];
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const path = textOf(bytes, at + 46, nameEnd).replaceAll('\\', '/');
    const data = bytes.subarray(start, start + compressedSize);
    yield [path.toLowerCase(), { isCompressed: u16(at + 10) !== 0, size, data }];
    at = extraEnd + u16(at + 32);
  }
}
