import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import { parseDuration } from '../time/duration';
import { AGGREGATIONS } from './aggregation';
import { Measure, operand } from './measure';
import type { NodeOf, Reduction, MeasureNode } from './node';
import { PERCENT } from './percent';

/** The options of `timeOffset` and `growth`: which field to shift, and by how much. */
export interface OffsetOptions {
  /** A time field, or an integer field of years. */
  readonly using: string;
  /** A whole number and a unit, such as `-1 year` or `3 days`. */
  readonly offset: string;
  /**
   * For a filter that lists integer years: shift only the earliest (`first`, the default) or `all`.
   */
  readonly years?: 'first' | 'all' | undefined;
  /**
   * Cuts a period that is not over yet at the present, so that the other period is cut at the same
   * point: on the 10th, "This month" is compared with the 1st to the 10th. The default is false.
   */
  readonly likeForLike?: boolean | undefined;
  /** Keeps the buckets and members that have rows only in the other period. The default is false. */
  readonly keepUnmatched?: boolean | undefined;
}

/** The options of `rate`. */
export interface RateOptions {
  /**
   * The fields that define the denominator. It ignores the innermost group on these fields, and the
   * filters on those of them that are not grouped by.
   */
  readonly using: string | readonly string[];
  /** Returns the denominator instead of the percentage. The default is false. */
  readonly raw?: boolean | undefined;
}

/** The options of `benchmark`. */
export interface BenchmarkOptions {
  /** The field whose members are the peers. `using` is an alias. */
  readonly against?: string | undefined;
  readonly using?: string | undefined;
  /** How to aggregate the peers' values. The default is `avg`; `unique` means `countDistinct`. */
  readonly aggregate?: Reduction | 'unique' | undefined;
}

function refuse(caller: string, problem: string): never {
  throw new ImkitError('INVALID_MEASURE', `${caller} ${problem}`);
}

function offsetNode(of: Measure, options: OffsetOptions, caller: string): NodeOf<'timeOffset'> {
  checkKeys(
    options,
    ['using', 'offset', 'years', 'likeForLike', 'keepUnmatched'],
    'INVALID_MEASURE',
    caller,
  );
  const { using, years = 'first', likeForLike, keepUnmatched } = options;
  if (!['first', 'all'].includes(years))
    refuse(caller, `needs "first" or "all" as years, but got ${quote(years)}.`);
  const offset = parseDuration(options.offset);
  if (!offset)
    refuse(caller, `needs an offset such as "-1 year", but got ${quote(options.offset)}.`);
  return {
    kind: 'timeOffset',
    of: operand(of, caller),
    using,
    offset,
    years,
    ...(likeForLike && { likeForLike }),
    ...(keepUnmatched && { keepUnmatched }),
  };
}

/**
 * The value of a measure in another period. It shifts the query's filters and groups on the `using`
 * field, and is null unless the query groups by that field or filters it with an upper bound.
 */
export function timeOffset<Result>(
  of: Measure<Result>,
  options: OffsetOptions,
): Measure<Result | null> {
  const { format } = of.display;
  return new Measure(offsetNode(of, options, 'timeOffset()'), format && { format });
}

/**
 * The percentage change from another period, relative to that period's absolute value. It is null
 * where that value is 0 or missing. For example:
 * `growth(sum('sales'), { using: 'date', offset: '-1 year' })`.
 */
export function growth(of: Measure, options: OffsetOptions): Measure<number | null> {
  const against = offsetNode(of, options, 'growth()');
  // A filter that lists several years is narrowed to the earliest by `timeOffset` (see `years`).
  // The current value goes through an offset of zero, so that both sides are narrowed alike.
  const current = { ...against, offset: { ...against.offset, count: 0 } };
  return new Measure(
    { kind: 'compared', of: current, against, method: 'percent' },
    { format: { ...PERCENT, signDisplay: 'exceptZero' } },
  );
}

/**
 * A measure as a percentage (0 to 100) of its total over the `using` fields. It is null unless the
 * query filters or groups by one of them.
 */
export function rate(of: Measure, options: RateOptions): Measure<number | null> {
  checkKeys(options, ['using', 'raw'], 'INVALID_MEASURE', 'rate()');
  const node = operand(of, 'rate()');
  const whole: MeasureNode = { kind: 'rateBase', of: node, using: [options.using].flat() };
  return options.raw
    ? new Measure(whole)
    : new Measure(
        { kind: 'compared', of: node, against: whole, method: 'rate' },
        { format: PERCENT },
      );
}

/**
 * Aggregates a measure over all members of a field, including those that filters exclude. It is
 * null unless the query filters or groups by that field.
 */
export function benchmark(of: Measure, options: BenchmarkOptions): Measure<number | null> {
  const caller = 'benchmark()';
  checkKeys(options, ['against', 'using', 'aggregate'], 'INVALID_MEASURE', caller);
  const { against = options.using, aggregate = 'avg' } = options;
  if (against === undefined) refuse(caller, 'needs the field of the peers as "against".');
  const reduction = checkReduction(aggregate === 'unique' ? 'countDistinct' : aggregate, caller);
  const node: MeasureNode = {
    kind: 'benchmark',
    of: operand(of, caller),
    against,
    reduction,
  };
  const { format } = of.display;
  return new Measure(node, reduction.startsWith('count') ? {} : format && { format });
}

function checkReduction(reduction: Reduction, caller: string): Reduction {
  const known: string[] = AGGREGATIONS.filter((name) => name !== 'percentile');
  if (known.includes(reduction)) return reduction;
  return refuse(
    caller,
    `has the unknown aggregate ${quote(reduction)}.${didYouMean(reduction, known)}`,
  );
}
