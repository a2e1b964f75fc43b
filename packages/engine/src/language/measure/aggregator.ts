import { checkKeys, ImkitError } from '../error';
import type { FieldType } from '../value/value';

/**
 * A custom aggregate. `contribute` and `merge` either mutate their first argument or return a new
 * buffer. Rows whose values are all null are skipped.
 */
export interface Aggregator<
  Buffer = unknown,
  Values extends readonly unknown[] = number[],
  Result = Buffer,
> {
  /** Makes an empty buffer. */
  start(): Buffer;
  /** Adds one row's values to a buffer. */
  contribute(buffer: Buffer, ...values: Values): Buffer | void;
  /** Merges `other` into `buffer`. It must not modify `other`. */
  merge(buffer: Buffer, other: Buffer): Buffer | void;
  /** Makes a cell's value from its buffer. The default is the buffer itself. */
  output?(buffer: Buffer): Result;
  /** The type of the output. By default it is inferred from the values. */
  readonly type?: FieldType | undefined;
}

/** An aggregator of any buffer, values and result. */
export type AnyAggregator = Aggregator<unknown, never[], unknown>;

/** Throws if an aggregator has an unknown key or lacks a required function. */
export function checkAggregator<Buffer, Values extends readonly unknown[], Result>(
  aggregator: Aggregator<Buffer, Values, Result>,
): AnyAggregator {
  checkKeys(
    aggregator,
    ['start', 'contribute', 'merge', 'output', 'type'],
    'INVALID_MEASURE',
    'an aggregator',
  );
  for (const name of ['start', 'contribute', 'merge'] as const) {
    if (typeof aggregator[name] === 'function') continue;
    throw new ImkitError('INVALID_MEASURE', `An aggregator needs a function as ${name}.`);
  }
  return aggregator as unknown as AnyAggregator;
}
