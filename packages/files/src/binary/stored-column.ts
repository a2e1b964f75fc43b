import {
  allocateCodes,
  isTime,
  quote,
  timeText,
  type CodedColumn,
  type Codes,
} from '@imkit/engine';
import { encodeColumn } from '../column/encode-column';
import { typeTable } from '../infer/type-table';
import type { ReadContext } from '../read-context';
import type { StoredType } from './stored-type';
import { ValueCodes } from './value-codes';

/** A batch of a column's rows, in the form in which the file stores them. */
export interface RowBatch {
  readonly values: ArrayLike<unknown>;
  /** If given, `values` is a dictionary, and this holds each row's index into it. */
  readonly indexes?: Uint32Array | undefined;
  /** For each row, 0 if it is null. Such rows then have no value and no index. */
  readonly present?: ArrayLike<number> | undefined;
}

const ROWS_PER_SLICE = 8192;

/** Builds a column whose type the file declares. */
export class StoredColumnBuilder {
  /** How many rows have been added. */
  length = 0;
  readonly #valueCodes: ValueCodes;
  /** The narrowest array that fits the codes so far, since allocating costs more than filling. */
  #codes: Codes;
  readonly #slice = new Uint32Array(ROWS_PER_SLICE);
  /** The code of each entry of the latest dictionary, or 0 until a row uses it. */
  #dictionary = { of: [] as RowBatch['values'], codes: new Uint32Array() };

  constructor(
    readonly name: string,
    readonly stored: StoredType,
    rowCount: number,
    readonly context: ReadContext,
  ) {
    this.#valueCodes = new ValueCodes(stored);
    this.#codes = allocateCodes(rowCount, 1);
  }

  /** Adds the next rows. */
  async add({ values, indexes, present }: RowBatch): Promise<void> {
    const { length } = indexes ?? values;
    const start = this.length;
    await this.context.forEachSlice(length, ROWS_PER_SLICE, (from, to) => {
      const slice = this.#slice.subarray(0, to - from);
      if (indexes) this.#encodeIndexes(values, indexes.subarray(from, to), slice);
      else this.#encodeValues(values, from, slice);
      this.#store(slice, start + from);
    });
    this.length += present?.length ?? length;
    if (!present) return;
    // Spread the codes over the non-null rows. Going backwards moves each before it is overwritten.
    const rows = this.#codes.subarray(start);
    for (let row = present.length - 1, next = length; row >= 0; row--)
      rows[row] = present[row] ? rows[--next]! : 0;
  }

  async finish(): Promise<CodedColumn> {
    const { name, context } = this;
    const { values, mayRepeat } = this.#valueCodes;
    if (this.length !== this.#codes.length) {
      throw new Error(`${quote(name)} has ${this.length} of ${this.#codes.length} rows`);
    }
    const { convert, ...column } = this.stored;
    const { type = column.type } = context.optionsOf(name);
    if (type === column.type && !mayRepeat)
      return { name, ...column, dictionary: values, codes: this.#codes };
    const codes = new Uint32Array(this.#codes);
    if (type === column.type) return encodeColumn({ name, ...column }, values, codes, context);

    const cells = values.map((value) => {
      if (value === null) return null;
      if (typeof value !== 'number') return String(value);
      if (!isTime(column.type)) return { numeral: String(value) };
      return timeText(value, column.type);
    });
    const raw = { columns: [{ name, cells, codes }], lineOf: (row: number) => row + 1 };
    return (await typeTable(raw, context))[0]!;
  }

  #encodeValues(values: RowBatch['values'], from: number, into: Uint32Array): void {
    let previous: unknown = null;
    let code = 0;
    for (let i = 0; i < into.length; i++) {
      const value = values[from + i] ?? null;
      if (value !== previous) code = value === null ? 0 : this.#valueCodes.codeOf(value);
      previous = value;
      into[i] = code;
    }
  }

  #encodeIndexes(values: RowBatch['values'], indexes: Uint32Array, into: Uint32Array): void {
    if (this.#dictionary.of !== values)
      this.#dictionary = { of: values, codes: new Uint32Array(values.length) };
    const { codes } = this.#dictionary;
    for (let i = 0; (i = copyKnown(indexes, codes, into, i)) < indexes.length;) {
      const index = indexes[i]!;
      if (index >= codes.length) throw new Error(`${quote(this.name)} lacks a value`);
      codes[index] = this.#valueCodes.codeOf(values[index]);
    }
  }

  #store(slice: Uint32Array, row: number): void {
    const count = this.#valueCodes.values.length;
    this.context.checkDistinct(this.name, count);
    const narrow = this.#codes;
    if (count > 256 ** narrow.BYTES_PER_ELEMENT) {
      this.#codes = allocateCodes(narrow.length, count);
      this.#codes.set(narrow.subarray(0, row));
    }
    this.#codes.set(slice, row);
  }
}

/**
 * Copies codes until it meets an index that has none yet, and returns that position. It is a
 * separate function so that the JIT compiles a tight loop.
 */
function copyKnown(indexes: Uint32Array, codes: Uint32Array, into: Uint32Array, i: number): number {
  for (; i < indexes.length; i++) {
    const code = codes[indexes[i]!];
    if (!code) break;
    into[i] = code;
  }
  return i;
}
