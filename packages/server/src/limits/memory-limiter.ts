import { limitError } from './limit-error';
import type { Limits } from './limits';

/** Parsed, checked and translated, a request takes about this many times its text. */
const BODY_GROWTH = 8;
/** A request that holds less than this is refused later, so that large ones do not shut it out. */
const SMALL_BYTES = 256 * 1024;
const SMALL_ALLOWANCE = 3;

/** The memory that one request holds. Each method throws if its user already holds too much. */
export interface Lease {
  addBody(bytes: number): void;
  addResult(bytes: number): void;
  /** Frees it all. Whatever is added afterwards is not counted. */
  readonly release: () => void;
}

/** Limits the memory that each user's requests and unsent results hold. */
export class MemoryLimiter {
  readonly #held = new Map<string | undefined, number>();
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  lease(user: string | undefined): Lease {
    const own = { body: 0, results: 0 };
    let isReleased = false;
    const add = (part: keyof typeof own, bytes: number): void => {
      if (isReleased) return;
      const held = this.#held.get(user) ?? 0;
      const allowance = own.body + own.results + bytes < SMALL_BYTES ? SMALL_ALLOWANCE : 1;
      // A request's own body never counts against it, so one that is alone can always be answered.
      if (held - own.body >= allowance * this.#limits.maxUserBytes)
        throw limitError('maxUserBytes', this.#limits);
      own[part] += bytes;
      this.#held.set(user, held + bytes);
    };
    return {
      addBody: (bytes) => add('body', bytes * BODY_GROWTH),
      addResult: (bytes) => add('results', bytes),
      release: () => {
        if (isReleased) return;
        isReleased = true;
        const left = (this.#held.get(user) ?? 0) - own.body - own.results;
        if (left > 0) this.#held.set(user, left);
        else this.#held.delete(user);
      },
    };
  }
}
