import { didYouMean, ImkitError, quote } from '../error';
import { toGroups, type Group, type GroupInput } from '../group/group';
import { checkAggregator, type Aggregator } from './aggregator';
import { Measure } from './measure';
import type { MeasureNode, Reduction } from './node';

/** Whether a rule about several levels holds at any one of them, or only at all of them. */
export type LevelMode = 'any' | 'all';

/** Measures taken for each member of some levels, waiting to be aggregated above them. */
export class CombinationPer<Values extends readonly unknown[]> {
  /** @internal */
  protected readonly levels: readonly Group[];

  /** @internal */
  constructor(
    /** @internal */
    protected readonly of: readonly MeasureNode[],
    levels: GroupInput | readonly GroupInput[],
  ) {
    this.levels = toGroups(levels);
  }

  /** Aggregates the members' values with an aggregator of your own. */
  aggregate<Buffer, Result = Buffer>(
    aggregator: Aggregator<Buffer, Values, Result>,
  ): Measure<Result | null> {
    return new Measure({
      kind: 'per',
      of: this.of,
      levels: this.levels,
      reduce: checkAggregator(aggregator),
    });
  }
}

/** A measure taken for each member of some levels, waiting to be aggregated above them. */
export class Per<Result> extends CombinationPer<[NonNullable<Result>]> {
  /** The sum of the members' values. */
  sum(): Measure<Result | null> {
    return this.#reduce('sum');
  }

  /** The mean over the members that have a value. */
  avg(): Measure<Result | null> {
    return this.#reduce('avg');
  }

  /** The least of the members' values. */
  min(): Measure<Result | null> {
    return this.#reduce('min');
  }

  /** The greatest of the members' values. */
  max(): Measure<Result | null> {
    return this.#reduce('max');
  }

  /** The middle of the members' values. */
  median(): Measure<number | null> {
    return this.#reduce('median');
  }

  /** The sample variance of the members' values. */
  variance(): Measure<number | null> {
    return this.#reduce('variance');
  }

  /** The sample standard deviation of the members' values. */
  stddev(): Measure<number | null> {
    return this.#reduce('stddev');
  }

  /** How many members have a value. */
  count(): Measure<number> {
    return this.#reduce('count');
  }

  /** How many different values the members have. */
  countDistinct(): Measure<number> {
    return this.#reduce('countDistinct');
  }

  /** Null in cells above any of the levels or, with `all`, only in those above all of them. */
  doNotAggregateAbove(mode: LevelMode = 'any'): Measure<Result | null> {
    return this.#mask('above', mode);
  }

  /** Null in cells at or below any of the levels or, with `all`, only at or below all of them. */
  maskAtOrBelow(mode: LevelMode = 'any'): Measure<Result | null> {
    return this.#mask('atOrBelow', mode);
  }

  #reduce<Reduced>(reduce: Reduction): Measure<Reduced> {
    return new Measure({ kind: 'per', of: this.of, levels: this.levels, reduce });
  }

  #mask(hides: 'above' | 'atOrBelow', mode: LevelMode): Measure<Result | null> {
    const modes = ['any', 'all'];
    if (!modes.includes(mode)) {
      throw new ImkitError(
        'INVALID_MEASURE',
        `Unknown mode ${quote(mode)}.${didYouMean(mode, modes)}`,
      );
    }
    return new Measure({ kind: 'masked', of: this.of[0]!, levels: this.levels, hides, mode });
  }
}
