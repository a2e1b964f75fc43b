import type { Value } from '@imkit/engine';
import type { StoredType } from './stored-type';

/** Gives each distinct value of a column a code, and converts it once. */
export class ValueCodes {
  /** The value of each code. */
  readonly values: Value[] = [null];
  /** Whether two stored values may have been converted to the same one. */
  mayRepeat = false;
  readonly #convert: StoredType['convert'];
  readonly #codeOf = new Map<unknown, number>();
  /** The keys so far, as long as they ascend. Sorted times and ids then avoid the slower `Map`. */
  #ascendingKeys: number[] | undefined = [];

  constructor({ convert }: StoredType) {
    this.#convert = convert;
  }

  /** The code of a stored value that is not null. */
  codeOf(stored: unknown): number {
    const key = this.#keyOf(stored);
    const ascendingKeys = this.#ascendingKeys;
    if (ascendingKeys) {
      const last = ascendingKeys.at(-1) ?? -Infinity;
      if (key === last && ascendingKeys.length > 0) return ascendingKeys.length;
      if (typeof key === 'number' && key > last) {
        ascendingKeys.push(key);
        return this.#add(stored, key);
      }
      ascendingKeys.forEach((each, i) => this.#codeOf.set(each, i + 1));
      this.#ascendingKeys = undefined;
    }
    let code = this.#codeOf.get(key);
    if (code === undefined) this.#codeOf.set(key, (code = this.#add(stored, key)));
    return code;
  }

  /**
   * The `Map` key for a value. Numbers hash far faster than bigints, and objects compare by
   * identity, so both are converted.
   */
  #keyOf(stored: unknown): unknown {
    if (typeof stored === 'object') return this.#convert(stored);
    const number = typeof stored === 'bigint' ? Number(stored) : undefined;
    return Number.isSafeInteger(number) ? number : stored;
  }

  #add(stored: unknown, key: unknown): number {
    const value = this.#convert(stored);
    this.mayRepeat ||= value === null || value !== key;
    return this.values.push(value) - 1;
  }
}
