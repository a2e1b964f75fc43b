import type { AnyAggregator } from '../../language/measure/aggregator';
import type { CellFunction } from '../../language/measure/node';
import { callInCell, toScanValue } from './call-function';

/** A buffer that something has been added to. An empty one is `undefined`. */
export interface Held {
  buffer: unknown;
}

/** Runs a user's aggregator, and says in which cell it was when one of its functions throws. */
export class Buffers {
  /** Names the cell that is being worked on. */
  place: () => string = () => 'the grand total';
  readonly #aggregator: AnyAggregator;
  readonly #owner: string;

  constructor(aggregator: AnyAggregator, owner: string) {
    this.#aggregator = aggregator;
    this.#owner = owner;
  }

  /** Adds one row's values, unless they are all null. */
  add(held: Held | undefined, values: readonly unknown[]): Held | undefined {
    if (values.every((value) => value === null)) return held;
    return this.#update(held, 'contribute', values);
  }

  /** Adds the buffer of `other`, which stays as it is. */
  merge(held: Held | undefined, other: Held | undefined): Held | undefined {
    return other ? this.#update(held, 'merge', [other.buffer]) : held;
  }

  output(held: Held | undefined): unknown {
    if (!held) return null;
    const { type } = this.#aggregator;
    const value = this.#aggregator.output ? this.#call('output', [held.buffer]) : held.buffer;
    return type && type !== 'vector' ? toScanValue(value, type, this.#owner) : value;
  }

  #update(given: Held | undefined, step: 'contribute' | 'merge', values: readonly unknown[]): Held {
    const held = given ?? { buffer: this.#call('start', []) };
    held.buffer = this.#call(step, [held.buffer, ...values]) ?? held.buffer;
    return held;
  }

  #call(step: 'start' | 'contribute' | 'merge' | 'output', values: readonly unknown[]): unknown {
    const method: CellFunction = (...given) => (this.#aggregator[step] as CellFunction)(...given);
    return callInCell(this.#owner, method, values, this.place);
  }
}
