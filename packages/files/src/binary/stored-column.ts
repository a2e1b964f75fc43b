import { isTime, quote, timeText, type CodedColumn, type Value } from '@imkit/engine';
import { encodeColumn } from '../column/encode-column';
import { typeTable } from '../infer/type-table';
import type { Job } from '../job';
import type { StoredType } from './stored-type';

/** Collects a column whose type the file declares, and converts each distinct value once. */
export class StoredColumn {
  readonly #values: Value[] = [null];
  readonly #codeOf = new Map<unknown, number>();
  readonly #codes: Uint32Array;
  #length = 0;

  constructor(
    readonly name: string,
    readonly stored: StoredType,
    rowCount: number,
    readonly job: Job,
  ) {
    this.#codes = new Uint32Array(rowCount);
  }

  /** Adds the values of the next rows. */
  async add(batch: ArrayLike<unknown>): Promise<void> {
    await this.job.slices(batch.length, 8192, (from, to) => {
      let previous: unknown = null;
      let code = 0;
      for (let i = from; i < to; i++) {
        const value = batch[i] ?? null;
        if (value !== previous) code = value === null ? 0 : this.#encode(value);
        previous = value;
        this.#codes[this.#length++] = code;
      }
      this.job.checkDistinct(this.name, this.#values.length);
    });
  }

  async finish(): Promise<CodedColumn> {
    const { name, job } = this;
    const [values, codes] = [this.#values, this.#codes];
    if (this.#length !== codes.length) {
      throw new Error(`${quote(name)} has ${this.#length} of ${codes.length} rows`);
    }
    const { convert, ...column } = this.stored;
    const { type = column.type } = job.optionsOf(name);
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
      code = this.#values.push(this.stored.convert(stored)) - 1;
      this.#codeOf.set(key, code);
    }
    return code;
  }
}
