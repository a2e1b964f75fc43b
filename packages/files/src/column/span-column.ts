import { IntegerList } from './integer-list';
import type { RawCell, RawColumn } from './raw-column';
import { SpanDictionary } from './span-dictionary';

/** Reads a span of a file as a cell. */
export type SpanReader = (start: number, end: number) => RawCell;

/** Builds a column from byte spans of a file, decoding each distinct span only once. */
export class SpanColumn {
  readonly cells: RawCell[] = [null];
  readonly codes: IntegerList;
  readonly #spans: SpanDictionary;
  readonly #read: SpanReader;

  constructor(bytes: Uint8Array, read: SpanReader, capacity?: number) {
    this.codes = new IntegerList(capacity);
    this.#spans = new SpanDictionary(bytes);
    this.#read = read;
  }

  codeOf(start: number, end: number): number {
    const code = this.#spans.codeOf(start, end);
    if (this.cells[code] === undefined) this.cells[code] = this.#read(start, end);
    return code;
  }

  finish(name: string, rowCount: number): RawColumn {
    return { name, cells: this.cells, codes: this.codes.take(rowCount) };
  }
}
