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
  /** The keys so far, while they only rise. Sorted times and ids then need no map, which is slow. */
  #rising: number[] | undefined = [];

  constructor({ convert }: StoredType) {
    this.#convert = convert;
  }

  /** The code of a stored value that is not null. */
  codeOf(stored: unknown): number {
    const key = this.#keyOf(stored);
    const rising = this.#rising;
    if (rising) {
      const last = rising.at(-1) ?? -Infinity;
      if (key === last && rising.length > 0) return rising.length;
      if (typeof key === 'number' && key > last) {
        rising.push(key);
        return this.#add(stored, key);
      }
      rising.forEach((each, i) => this.#codeOf.set(each, i + 1));
      this.#rising = undefined;
    }
    let code = this.#codeOf.get(key);
    if (code === undefined) this.#codeOf.set(key, (code = this.#add(stored, key)));
    return code;
  }

  /** A map finds numbers far quicker than bigints, and can match objects only once converted. */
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
