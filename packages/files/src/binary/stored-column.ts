import {
  allocateCodes,
  isTime,
  quote,
  timeText,
  type CodedColumn,
  type Value,
} from '@imkit/engine';
import { encodeColumn } from '../column/encode-column';
import { typeTable } from '../infer/type-table';
import type { Job } from '../job';
import type { StoredType } from './stored-type';

/** Some rows of a column, in the shape that their file has them. */
export interface Batch {
  readonly values: ArrayLike<unknown>;
  /** Makes `values` a dictionary: where in it each row's value is. */
  readonly indexes?: ArrayLike<number> | undefined;
  /** For each row, 0 if it is null. Such rows then have no value and no index. */
  readonly present?: ArrayLike<number> | undefined;
}

/** Collects a column whose type the file declares, and converts each distinct value once. */
export class StoredColumn {
  readonly #values: Value[] = [null];
  readonly #codeOf = new Map<unknown, number>();
  readonly #codes: Uint32Array;
  /** The code of each entry of the latest dictionary, or 0 until a row uses it. */
  #entries = { of: [] as Batch['values'], codes: new Uint32Array() };
  #length = 0;
  /** Whether two stored values may have been converted to the same one. */
  #mayRepeat = false;

  constructor(
    readonly name: string,
    readonly stored: StoredType,
    rowCount: number,
    readonly job: Job,
  ) {
    this.#codes = new Uint32Array(rowCount);
  }

  /** How many rows have been added. */
  get length(): number {
    return this.#length;
  }

  /** Adds the next rows. */
  async add({ values, indexes, present }: Batch): Promise<void> {
    const { length } = indexes ?? values;
    const rows = this.#codes.subarray(this.#length, (this.#length += present?.length ?? length));
    await this.job.slices(length, 8192, (from, to) => {
      if (indexes) this.#encodeIndexes(values, indexes, rows, from, to);
      else this.#encodeValues(values, rows, from, to);
      this.job.checkDistinct(this.name, this.#values.length);
    });
    if (!present) return;
    // Going backwards, a code is moved to its row before anything overwrites it.
    for (let row = present.length - 1, next = length; row >= 0; row--)
      rows[row] = present[row] ? rows[--next]! : 0;
  }

  async finish(): Promise<CodedColumn> {
    const { name, job } = this;
    const [values, codes] = [this.#values, this.#codes];
    if (this.#length !== codes.length) {
      throw new Error(`${quote(name)} has ${this.#length} of ${codes.length} rows`);
    }
    const { convert, ...column } = this.stored;
    const { type = column.type } = job.optionsOf(name);
    if (type === column.type) {
      if (this.#mayRepeat) return encodeColumn({ name, ...column }, values, codes, job);
      const narrow = allocateCodes(codes.length, values.length);
      narrow.set(codes);
      return { name, ...column, dictionary: values, codes: narrow };
    }

    const cells = values.map((value) => {
      if (value === null) return null;
      if (typeof value !== 'number') return String(value);
      if (!isTime(column.type)) return { numeral: String(value) };
      return timeText(value, column.type);
    });
    const raw = { columns: [{ name, cells, codes }], lineOf: (row: number) => row + 1 };
    return (await typeTable(raw, job))[0]!;
  }

  #encodeValues(values: Batch['values'], rows: Uint32Array, from: number, to: number): void {
    let previous: unknown = null;
    let code = 0;
    for (let i = from; i < to; i++) {
      const value = values[i] ?? null;
      if (value !== previous) code = value === null ? 0 : this.#encode(value);
      previous = value;
      rows[i] = code;
    }
  }

  #encodeIndexes(
    values: Batch['values'],
    indexes: ArrayLike<number>,
    rows: Uint32Array,
    from: number,
    to: number,
  ): void {
    if (this.#entries.of !== values)
      this.#entries = { of: values, codes: new Uint32Array(values.length) };
    const { codes } = this.#entries;
    for (let i = from; i < to; i++) {
      const index = indexes[i]!;
      if (!(index < codes.length)) throw new Error(`${quote(this.name)} lacks a value`);
      rows[i] = codes[index] ||= this.#encode(values[index]);
    }
  }

  #encode(stored: unknown): number {
    // A map finds numbers far quicker than bigints, and can match objects only once converted.
    const number = typeof stored === 'bigint' ? Number(stored) : undefined;
    const isObject = typeof stored === 'object';
    const key = isObject
      ? this.stored.convert(stored)
      : Number.isSafeInteger(number)
        ? number
        : stored;
    let code = this.#codeOf.get(key);
    if (code === undefined) {
      const value = this.stored.convert(stored);
      this.#mayRepeat ||= value === null || value !== key;
      code = this.#values.push(value) - 1;
      this.#codeOf.set(key, code);
    }
    return code;
  }
}
