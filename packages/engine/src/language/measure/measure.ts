import { ImkitError, quote, didYouMean } from '../error';
import type { ValueInput } from '../filter/filter';
import { fieldsOf, type Where } from '../filter/where';
import { toGroups, type GroupInput, type Group } from '../group/group';
import type { Operator } from '../value/arithmetic';
import type { FieldType, Value } from '../value/value';
import { checkAggregator, type Aggregator } from './aggregator';
import type { CellFunction, MeasureNode, Move, Reduction } from './node';

/** How a measure is shown. */
export interface MeasureDisplay {
  readonly label?: string;
  readonly format?: Intl.NumberFormatOptions;
  readonly folder?: string;
  readonly group?: string;
  readonly hidden?: boolean;
}

/** What arithmetic gives: a vector if either side is one, and otherwise a number. */
type Calculated<Sides> = [Extract<Sides, readonly number[]>] extends [never]
  ? number | null
  : number[] | null;

/** A value to compute for each group. It is immutable: every method gives a new measure. */
export class Measure<Result = unknown> {
  /** Carries the type of the measure's values into result rows. It is never set. */
  declare readonly valueType?: Result;

  /** @internal */
  constructor(
    /** @internal */
    readonly node: MeasureNode,
    /** @internal */
    readonly display: MeasureDisplay = {},
  ) {}

  /** Reads only the rows that pass the filters, on top of the query's own. */
  filter(...filters: readonly Where[]): Measure<Result> {
    filters.forEach(fieldsOf);
    return new Measure({ kind: 'filtered', of: this.node, filters }, this.display);
  }

  /** Adds a measure or a number. Arithmetic with null gives null. */
  plus<Own, Other = number>(
    this: Measure<Own>,
    other: Measure<Other> | number,
  ): Measure<Calculated<Own | Other>> {
    return this.#arithmetic('+', other);
  }

  /** Subtracts a measure or a number. */
  minus<Own, Other = number>(
    this: Measure<Own>,
    other: Measure<Other> | number,
  ): Measure<Calculated<Own | Other>> {
    return this.#arithmetic('-', other);
  }

  /** Multiplies by a measure or a number. */
  multiply<Own, Other = number>(
    this: Measure<Own>,
    other: Measure<Other> | number,
  ): Measure<Calculated<Own | Other>> {
    return this.#arithmetic('*', other);
  }

  /** Divides by a measure or a number. It never truncates, and division by zero gives null. */
  divide<Own, Other = number>(
    this: Measure<Own>,
    other: Measure<Other> | number,
  ): Measure<Calculated<Own | Other>> {
    return this.#arithmetic('/', other);
  }

  /**
   * Applies a function to the value of each cell that has one. The type of its results is taken
   * from them unless it is given.
   */
  map<Mapped>(
    map: (value: NonNullable<Result>) => Mapped,
    type?: FieldType,
  ): Measure<Mapped | null> {
    return new Measure({ kind: 'mapped', of: [this.node], map, type });
  }

  /** The value at the parent in a hierarchy, `depth` levels up. The top is its own parent. */
  parentValueOn(hierarchy: string | readonly string[], depth = 1): Measure<Result | null> {
    if (!Number.isInteger(depth) || depth < 1) {
      const message = `parentValueOn() needs a depth of 1 or more, but got ${quote(depth)}.`;
      throw new ImkitError('INVALID_MEASURE', message);
    }
    return new Measure({ kind: 'parent', of: this.node, hierarchy, depth });
  }

  /** The total over some hierarchies or fields. A slicing hierarchy stops at its first level. */
  totalOn(...hierarchies: readonly string[]): Measure<Result | null> {
    return new Measure({ kind: 'total', of: this.node, hierarchies, isMarginal: false });
  }

  /** The total over every hierarchy but these. */
  marginalTotalOn(...hierarchies: readonly string[]): Measure<Result | null> {
    return new Measure({ kind: 'total', of: this.node, hierarchies, isMarginal: true });
  }

  /** The total over every hierarchy, under the same filters. */
  grandTotal(): Measure<Result | null> {
    return this.marginalTotalOn();
  }

  /** Takes the measure for each member of some levels, to aggregate it in another way above them. */
  per(levels: GroupInput | readonly GroupInput[]): Per<Result> {
    return new Per([this.node], levels);
  }

  /**
   * The value at another member of some levels: a fixed one, or a function of the cell's own.
   * Members are typed as numbers unless a function says otherwise.
   */
  shift<Member extends NonNullable<Value> = number>(
    to: Readonly<Record<string, ValueInput | ((member: Member) => ValueInput)>>,
  ): Measure<Result | null>;
  /** The same, with functions whose members differ in type. */
  shift(to: Readonly<Record<string, ValueInput | CellFunction>>): Measure<Result | null>;
  /** The value at the members that a function gives, in the same order, for the cell's own. */
  shift<Members extends readonly unknown[] = number[]>(
    levels: readonly string[],
    by: (...members: Members) => readonly ValueInput[] | null,
  ): Measure<Result | null>;
  shift(levels: object, by?: CellFunction): Measure<Result | null> {
    const moves: Move[] = by
      ? [{ levels: levels as string[], by }]
      : Object.entries(levels as Record<string, ValueInput | CellFunction>).map(([level, to]) =>
          typeof to === 'function' ? { levels: [level], by: to } : { levels: [level], to },
        );
    return new Measure({ kind: 'shift', of: this.node, moves });
  }

  /** Sets the name that people see. The default is the measure's key in the query. */
  label(label: string): Measure<Result> {
    return this.#shown({ label });
  }

  /** Sets how values are shown, such as `{ style: 'percent' }`. */
  format(format: Intl.NumberFormatOptions): Measure<Result> {
    return this.#shown({ format });
  }

  /** Sets the folder in which a picker lists one of a source's measures. */
  folder(folder: string): Measure<Result> {
    return this.#shown({ folder });
  }

  /** Sets the group of measures that one of a source's measures belongs to. */
  group(group: string): Measure<Result> {
    return this.#shown({ group });
  }

  /** Leaves one of a source's measures out of its catalogue. Queries can still use it. */
  hidden(): Measure<Result> {
    return this.#shown({ hidden: true });
  }

  #shown(display: MeasureDisplay): Measure<Result> {
    return new Measure(this.node, { ...this.display, ...display });
  }

  #arithmetic<Outcome>(operator: Operator, other: Measure | number): Measure<Outcome> {
    const right = operand(other, 'Arithmetic');
    return new Measure({ kind: 'arithmetic', operator, left: this.node, right });
  }
}

/** The data of a measure or a number that `user` was given. */
export function operand(given: Measure | number, user: string): MeasureNode {
  if (given instanceof Measure) return given.node;
  if (Number.isFinite(given)) return { kind: 'constant', value: given };
  const message = `${user} needs a measure, such as sum("field"), but got ${quote(given)}.`;
  throw new ImkitError('INVALID_MEASURE', message);
}

// `Measure.per` gives a `Per`, whose methods give a `Measure`, so the classes share this file.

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
