import type { Codes } from '../../language/table-data';
import type { FieldType, Value } from '../../language/value/value';
import { allocateCodes, Column } from '../columns/column';

/** A column that takes more rows at a cost proportional to them. Earlier snapshots stay valid. */
export class GrowingColumn {
  length = 0;
  readonly #type: FieldType;
  readonly #codeOf = new Map<Value, number>([[null, 0]]);
  readonly #values: Value[] = [null];
  #codes: Codes = new Uint8Array();

  constructor(type: FieldType) {
    this.#type = type;
  }

  add({ dictionary, codes, length }: Column): void {
    const recode = dictionary.map((value) => {
      if (!this.#codeOf.has(value)) this.#codeOf.set(value, this.#values.push(value) - 1);
      return this.#codeOf.get(value)!;
    });
    const old = this.#codes;
    const total = this.length + length;
    if (total > old.length || this.#values.length > 2 ** (8 * old.BYTES_PER_ELEMENT)) {
      this.#codes = allocateCodes(Math.ceil(total * 1.5), this.#values.length);
      this.#codes.set(old.subarray(0, this.length));
    }
    for (let row = 0; row < length; row++) this.#codes[this.length++] = recode[codes[row]!]!;
  }

  /** The first rows, as a column that later additions do not change. */
  snapshot(rowCount: number): Column {
    return new Column(this.#type, this.#values.slice(), this.#codes.subarray(0, rowCount));
  }
}
