import type { Codes } from '../../language/table-data';
import { comparatorOf } from '../../language/value/compare';
import type { FieldType, Value } from '../../language/value/value';
import { blocksOf, codesIn } from './row-block';

/** An array for `length` codes, each below `limit`. */
export function allocateCodes(length: number, limit: number): Codes {
  if (limit <= 2 ** 8) return new Uint8Array(length);
  return limit <= 2 ** 16 ? new Uint16Array(length) : new Uint32Array(length);
}

const encoded = new WeakMap<readonly Value[], Column>();

/**
 * How many more dictionary entries than rows a column may have, and still be reused by `Column.of`.
 */
const SMALL_DICTIONARY = 1024;

interface DictionaryViews {
  numbers?: Float64Array;
  sorted?: Uint32Array;
}

/**
 * A dictionary-coded column. Work that depends only on the value (tests, buckets, lookups) is
 * done once for each entry of the dictionary, which leaves plain array reads for the rows.
 */
export class Column {
  /** Lazily computed views of the dictionary, shared with the columns that `take` returns. */
  readonly #views: DictionaryViews;

  constructor(
    readonly type: FieldType,
    /** Distinct values, which may include some that no row has. Code 0 is always null. */
    readonly dictionary: readonly Value[],
    readonly codes: Codes,
    views: DictionaryViews = {},
  ) {
    this.#views = views;
  }

  /** Encodes the values of `length` rows. */
  static encode(type: FieldType, length: number, valueAt: (row: number) => Value): Column {
    const codeOf = new Map<Value, number>([[null, 0]]);
    const wide = new Uint32Array(length);
    let last: Value = null;
    let code: number | undefined = 0;
    for (let row = 0; row < length; row++) {
      const value = valueAt(row);
      // Equal values often come in runs, as the buckets of sorted times do.
      if (value !== last) code = codeOf.get((last = value));
      if (code === undefined) codeOf.set(value, (code = codeOf.size));
      wide[row] = code;
    }
    const codes = allocateCodes(length, codeOf.size);
    codes.set(wide);
    return new Column(type, [...codeOf.keys()], codes);
  }

  /** Encodes an immutable array of values. The result is memoized by the array's identity. */
  static of(type: FieldType, values: readonly Value[]): Column {
    let column = encoded.get(values);
    if (column?.type !== type) {
      column = Column.encode(type, values.length, (row) => values[row] ?? null);
      encoded.set(values, column);
    }
    return column;
  }

  /** A column that is null in every row. */
  static empty(type: FieldType, length: number): Column {
    return new Column(type, [null], new Uint8Array(length));
  }

  /** The rows of several columns, one after another. */
  static concat(columns: readonly Column[]): Column {
    const [first] = columns;
    if (columns.length === 1) return first!;
    const values = columns.flatMap((column) => column.dictionary);
    const entries = Column.encode(first!.type, values.length, (entry) => values[entry] ?? null);
    const length = columns.reduce((sum, column) => sum + column.length, 0);
    const merged = allocateCodes(length, entries.dictionary.length);
    let [row, entry] = [0, 0];
    for (const { codes, dictionary } of columns) {
      const recode = entries.codes.subarray(entry, (entry += dictionary.length));
      for (let i = 0; i < codes.length; i++) merged[row++] = recode[codes[i]!]!;
    }
    return new Column(entries.type, entries.dictionary, merged);
  }

  valueAt(row: number): Value {
    return this.dictionary[this.codes[row]!] ?? null;
  }

  get length(): number {
    return this.codes.length;
  }

  /**
   * Decodes every row. Passing the array to `Column.of` returns this column without re-encoding.
   */
  toArray(): readonly Value[] {
    const { codes, dictionary } = this;
    const values = new Array<Value>(codes.length);
    for (let row = 0; row < codes.length; row++) values[row] = dictionary[codes[row]!] ?? null;
    if (dictionary.length <= codes.length + SMALL_DICTIONARY) encoded.set(values, this);
    return values;
  }

  /** The column of a function of each value, which is called once for each distinct one. */
  map(type: FieldType, convert: (value: Value, code: number) => Value): Column {
    const { dictionary } = this;
    const entries = Column.encode(type, dictionary.length, (code) =>
      convert(dictionary[code] ?? null, code),
    );
    const recode = new Uint32Array(entries.codes);
    const codes = allocateCodes(this.length, entries.dictionary.length);
    for (const block of blocksOf(this.length))
      translate(codesIn(this.codes, block), recode, codes.subarray(block.start));
    return new Column(type, entries.dictionary, codes);
  }

  /** The column of the rows at these positions. A position past the end gives null. */
  take(rows: Codes): Column {
    const from = this.codes;
    const codes = allocateCodes(rows.length, this.dictionary.length);
    for (let i = 0; i < rows.length; i++) codes[i] = from[rows[i]!] ?? 0;
    return new Column(this.type, this.dictionary, codes, this.#views);
  }

  /** The dictionary as floats, with 0 for null. */
  get numbers(): Float64Array {
    return (this.#views.numbers ??= Float64Array.from(this.dictionary, Number));
  }

  /** For each dictionary entry, the rounding error of `numbers`, if any integer exceeds 2^53. */
  get remainders(): Float64Array | undefined {
    const { type, dictionary } = this;
    if (type !== 'integer' || !dictionary.some((value) => typeof value === 'string')) return;
    return Float64Array.from(dictionary, (value) =>
      typeof value === 'string' ? Number(BigInt(value) - BigInt(Number(value))) : 0,
    );
  }

  /** The codes of the non-null values, in ascending order of value. */
  get sorted(): Uint32Array {
    const { dictionary } = this;
    const compare = comparatorOf(this.type);
    return (this.#views.sorted ??= Uint32Array.from(
      { length: dictionary.length - 1 },
      (_, i) => i + 1,
    ).sort((a, b) => compare(dictionary[a]!, dictionary[b]!)));
  }
}

function translate(codes: Uint32Array, recode: Uint32Array, into: Codes): void {
  for (let i = 0; i < codes.length; i++) into[i] = recode[codes[i]!]!;
}
