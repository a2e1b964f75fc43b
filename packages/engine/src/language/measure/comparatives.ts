import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import { parseDuration } from '../time/duration';
import { AGGREGATIONS } from './aggregation';
import { Measure, operand } from './measure';
import type { NodeOf, Reduction, MeasureNode } from './node';

/** Which field moves, and how far. */
export interface OffsetOptions {
  /** A time field, or an integer field of years. */
  readonly using: string;
  /** A whole number and a unit, such as `-1 year` or `3 days`. */
  readonly offset: string;
  /** Whether a filter's list of integer years stands for its earliest, the default, or for all. */
  readonly years?: 'first' | 'all' | undefined;
}

/** What a rate is a share of. */
export interface RateOptions {
  /** The fields whose filters, or whose innermost group, the whole leaves out. */
  readonly using: string | readonly string[];
  /** Gives the whole itself instead of the share. */
  readonly raw?: boolean | undefined;
}

/** Whom a benchmark is taken over. */
export interface BenchmarkOptions {
  /** The field whose members are the peers. `using` is another name for it. */
  readonly against?: string | undefined;
  readonly using?: string | undefined;
  /** How the peers' values become one. The default is `avg`; `unique` is `countDistinct`. */
  readonly aggregate?: Reduction | 'unique' | undefined;
}

const PERCENT = { style: 'unit', unit: 'percent', maximumFractionDigits: 1 } as const;

function refuse(user: string, problem: string): never {
  throw new ImkitError('INVALID_MEASURE', `${user} ${problem}`);
}

function offsetNode(of: Measure, options: OffsetOptions, user: string): NodeOf<'timeOffset'> {
  checkKeys(options, ['using', 'offset', 'years'], 'INVALID_MEASURE', user);
  const { using, years = 'first' } = options;
  if (!['first', 'all'].includes(years))
    refuse(user, `needs "first" or "all" as years, but got ${quote(years)}.`);
  const offset = parseDuration(options.offset);
  if (!offset) refuse(user, `needs an offset such as "-1 year", but got ${quote(options.offset)}.`);
  return {
    kind: 'timeOffset',
    of: operand(of, user),
    using,
    offset,
    years,
  };
}

/**
 * A measure in another period. It moves the filters and the groups on a field, and is null in a
 * query that has neither a group nor a period with an end.
 */
export function timeOffset<Result>(
  of: Measure<Result>,
  options: OffsetOptions,
): Measure<Result | null> {
  const { format } = of.display;
  return new Measure(offsetNode(of, options, 'timeOffset()'), format && { format });
}

/** The change from another period, in percent of that period's size; null if that is 0 or missing. */
export function growth(of: Measure, options: OffsetOptions): Measure<number | null> {
  const against = offsetNode(of, options, 'growth()');
  // An offset of nothing reads the same years as the real one does, so like is set against like.
  const current = { ...against, offset: { ...against.offset, count: 0 } };
  return new Measure(
    { kind: 'compared', of: current, against, method: 'percent' },
    { format: { ...PERCENT, signDisplay: 'exceptZero' } },
  );
}

/** A measure in percent of the whole that it belongs to; null if no filter or group sets it apart. */
export function rate(of: Measure, options: RateOptions): Measure<number | null> {
  checkKeys(options, ['using', 'raw'], 'INVALID_MEASURE', 'rate()');
  const node = operand(of, 'rate()');
  const whole = new Measure<number | null>({
    kind: 'rateBase',
    of: node,
    using: [options.using].flat(),
  });
  return options.raw ? whole : of.multiply(100).divide(whole).format(PERCENT);
}

/** A measure over all the members of a field, the selected ones too; null if none is set apart. */
export function benchmark(of: Measure, options: BenchmarkOptions): Measure<number | null> {
  const user = 'benchmark()';
  checkKeys(options, ['against', 'using', 'aggregate'], 'INVALID_MEASURE', user);
  const { against = options.using, aggregate = 'avg' } = options;
  if (against === undefined) refuse(user, 'needs the field of the peers as "against".');
  const reduction = checkReduction(aggregate === 'unique' ? 'countDistinct' : aggregate, user);
  const node: MeasureNode = {
    kind: 'benchmark',
    of: operand(of, user),
    against,
    reduction,
  };
  const { format } = of.display;
  return new Measure(node, reduction.startsWith('count') ? {} : format && { format });
}

function checkReduction(reduction: Reduction, user: string): Reduction {
  const known: string[] = AGGREGATIONS.filter((name) => name !== 'percentile');
  if (known.includes(reduction)) return reduction;
  return refuse(
    user,
    `has the unknown aggregate ${quote(reduction)}.${didYouMean(reduction, known)}`,
  );
}
