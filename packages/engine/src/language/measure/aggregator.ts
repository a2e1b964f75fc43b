import { checkKeys, ImkitError } from '../error';
import type { FieldType } from '../value/value';

/**
 * An aggregate of a user's own. `contribute` and `merge` either change their first argument or
 * return a new buffer. A row whose values are all null is passed over.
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
  /** Adds another buffer to a buffer. It must leave the other one as it is. */
  merge(buffer: Buffer, other: Buffer): Buffer | void;
  /** Makes a cell's value from its buffer. The default is the buffer itself. */
  output?(buffer: Buffer): Result;
  /** The type of the values. It is taken from them unless it is given. */
  readonly type?: FieldType | undefined;
}

/** An aggregator of any buffer, values and result. */
export type AnyAggregator = Aggregator<unknown, never[], unknown>;

/** Refuses an aggregator that lacks one of its functions. */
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
