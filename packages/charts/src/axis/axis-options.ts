import { checkKeys, ImkitError, quote } from '@imkit/engine';

/** The options of an axis of numbers. */
export interface AxisOptions {
  /** Fixes the lower end. A value beyond a fixed end is drawn at that end, with an arrow. */
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** The default is `linear`. A `log` axis draws zero and negatives at its lower end, with an arrow. */
  readonly scale?: 'linear' | 'log' | undefined;
  readonly title?: string | undefined;
}

/** The options of the axis that lists a chart's first group. */
export interface GroupAxisOptions {
  readonly title?: string | undefined;
}

/** The options of a continuous axis of buckets. Its ends are numbers, or times as ISO text. */
export interface BucketAxisOptions extends GroupAxisOptions {
  /** A value in the first bucket to show. */
  readonly min?: number | string | undefined;
  /** A value in the last bucket to show. */
  readonly max?: number | string | undefined;
}

/** Throws if the options of an axis of numbers are malformed. */
export function checkAxis(options: AxisOptions): void {
  checkKeys(options, ['min', 'max', 'scale', 'title'], 'INVALID_VISUAL', 'an axis');
  const { min, max, scale = 'linear' } = options;
  if (!['linear', 'log'].includes(scale)) refuseAxis('"linear" or "log" as its scale', scale);
  for (const end of [min, max].filter((each) => each !== undefined)) {
    if (!Number.isFinite(end)) refuseAxis('numbers as its min and max', end);
    if (scale === 'log' && end <= 0) refuseAxis('ends above zero for a log scale', end);
  }
  if ((min ?? -Infinity) >= (max ?? Infinity)) refuseAxis('a min below its max', { min, max });
}

/** Throws an error that says what an axis needs. */
export function refuseAxis(needs: string, given: unknown): never {
  throw new ImkitError('INVALID_VISUAL', `An axis needs ${needs}, but got ${quote(given)}.`);
}
