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
import type { Job } from '../job';
import type { StoredType } from './stored-type';
import { ValueCodes } from './value-codes';

/** Some rows of a column, in the shape that their file has them. */
export interface Batch {
  readonly values: ArrayLike<unknown>;
  /** Makes `values` a dictionary: where in it each row's value is. */
  readonly indexes?: Uint32Array | undefined;
  /** For each row, 0 if it is null. Such rows then have no value and no index. */
  readonly present?: ArrayLike<number> | undefined;
}

const ROWS_AT_ONCE = 8192;

/** Collects a column whose type the file declares. */
export class StoredColumn {
  /** How many rows have been added. */
  length = 0;
  readonly #known: ValueCodes;
  /** As narrow as the values so far allow, since fresh memory costs more than filling it. */
  #codes: Codes;
  readonly #slice = new Uint32Array(ROWS_AT_ONCE);
  /** The code of each entry of the latest dictionary, or 0 until a row uses it. */
  #entries = { of: [] as Batch['values'], codes: new Uint32Array() };

  constructor(
    readonly name: string,
    readonly stored: StoredType,
    rowCount: number,
    readonly job: Job,
  ) {
    this.#known = new ValueCodes(stored);
    this.#codes = allocateCodes(rowCount, 1);
  }

  /** Adds the next rows. */
  async add({ values, indexes, present }: Batch): Promise<void> {
    const { length } = indexes ?? values;
    const start = this.length;
    await this.job.slices(length, ROWS_AT_ONCE, (from, to) => {
      const slice = this.#slice.subarray(0, to - from);
      if (indexes) this.#encodeIndexes(values, indexes.subarray(from, to), slice);
      else this.#encodeValues(values, from, slice);
      this.#store(slice, start + from);
    });
    this.length += present?.length ?? length;
    if (!present) return;
    // Going backwards, a code is moved to its row before anything overwrites it.
    const rows = this.#codes.subarray(start);
    for (let row = present.length - 1, next = length; row >= 0; row--)
      rows[row] = present[row] ? rows[--next]! : 0;
  }

  async finish(): Promise<CodedColumn> {
    const { name, job } = this;
    const { values, mayRepeat } = this.#known;
    if (this.length !== this.#codes.length) {
      throw new Error(`${quote(name)} has ${this.length} of ${this.#codes.length} rows`);
    }
    const { convert, ...column } = this.stored;
    const { type = column.type } = job.optionsOf(name);
    if (type === column.type && !mayRepeat)
      return { name, ...column, dictionary: values, codes: this.#codes };
    const codes = new Uint32Array(this.#codes);
    if (type === column.type) return encodeColumn({ name, ...column }, values, codes, job);

    const cells = values.map((value) => {
      if (value === null) return null;
      if (typeof value !== 'number') return String(value);
      if (!isTime(column.type)) return { numeral: String(value) };
      return timeText(value, column.type);
    });
    const raw = { columns: [{ name, cells, codes }], lineOf: (row: number) => row + 1 };
    return (await typeTable(raw, job))[0]!;
  }

  #encodeValues(values: Batch['values'], from: number, into: Uint32Array): void {
    let previous: unknown = null;
    let code = 0;
    for (let i = 0; i < into.length; i++) {
      const value = values[from + i] ?? null;
      if (value !== previous) code = value === null ? 0 : this.#known.codeOf(value);
      previous = value;
      into[i] = code;
    }
  }

  #encodeIndexes(values: Batch['values'], indexes: Uint32Array, into: Uint32Array): void {
    if (this.#entries.of !== values)
      this.#entries = { of: values, codes: new Uint32Array(values.length) };
    const { codes } = this.#entries;
    for (let i = 0; (i = copyKnown(indexes, codes, into, i)) < indexes.length;) {
      const index = indexes[i]!;
      if (index >= codes.length) throw new Error(`${quote(this.name)} lacks a value`);
      codes[index] = this.#known.codeOf(values[index]);
    }
  }

  #store(slice: Uint32Array, row: number): void {
    const count = this.#known.values.length;
    this.job.checkDistinct(this.name, count);
    const narrow = this.#codes;
    if (count > 256 ** narrow.BYTES_PER_ELEMENT) {
      this.#codes = allocateCodes(narrow.length, count);
      this.#codes.set(narrow.subarray(0, row));
    }
    this.#codes.set(slice, row);
  }
}

/** Copies codes until an index has none yet, and gives that position. Apart, it compiles tightly. */
function copyKnown(indexes: Uint32Array, codes: Uint32Array, into: Uint32Array, i: number): number {
  for (; i < indexes.length; i++) {
    const code = codes[indexes[i]!];
    if (!code) break;
    into[i] = code;
  }
  return i;
}
