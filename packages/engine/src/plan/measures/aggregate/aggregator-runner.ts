import type { AnyAggregator } from '../../../language/measure/aggregator';
import type { CellFunction } from '../../../language/measure/node';
import { callUserFunction, toScanValue } from '../common/call-user-function';

/** Holds an aggregator's buffer once it has received a value. An empty slot is `undefined`. */
export interface BufferSlot {
  buffer: unknown;
}

/** Calls a user's aggregator, and names the current cell in the error if it throws. */
export class AggregatorRunner {
  /** Describes the current cell, for error messages. */
  describeLocation: () => string = () => 'the grand total';
  readonly #aggregator: AnyAggregator;
  readonly #owner: string;

  constructor(aggregator: AnyAggregator, errorSubject: string) {
    this.#aggregator = aggregator;
    this.#owner = errorSubject;
  }

  /** Adds one row's values, unless they are all null. */
  add(slot: BufferSlot | undefined, values: readonly unknown[]): BufferSlot | undefined {
    if (values.every((value) => value === null)) return slot;
    return this.#update(slot, 'contribute', values);
  }

  /** Merges `other` into `slot`, without modifying `other`. */
  merge(slot: BufferSlot | undefined, other: BufferSlot | undefined): BufferSlot | undefined {
    return other ? this.#update(slot, 'merge', [other.buffer]) : slot;
  }

  output(slot: BufferSlot | undefined): unknown {
    if (!slot) return null;
    const { type } = this.#aggregator;
    const value = this.#aggregator.output ? this.#call('output', [slot.buffer]) : slot.buffer;
    return type && type !== 'vector' ? toScanValue(value, type, this.#owner) : value;
  }

  #update(
    given: BufferSlot | undefined,
    step: 'contribute' | 'merge',
    values: readonly unknown[],
  ): BufferSlot {
    const slot = given ?? { buffer: this.#call('start', []) };
    slot.buffer = this.#call(step, [slot.buffer, ...values]) ?? slot.buffer;
    return slot;
  }

  #call(step: 'start' | 'contribute' | 'merge' | 'output', values: readonly unknown[]): unknown {
    const method: CellFunction = (...given) => (this.#aggregator[step] as CellFunction)(...given);
    return callUserFunction(this.#owner, method, values, this.describeLocation);
  }
}
