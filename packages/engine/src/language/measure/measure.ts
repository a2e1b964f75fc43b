import { ImkitError, quote, didYouMean } from '../error';
import type { ValueInput } from '../filter/filter';
import { fieldsOf, type Where } from '../filter/where';
import { toGroups, type GroupInput, type Group } from '../group/group';
import type { Operator } from '../value/arithmetic';
import type { FieldType, Value } from '../value/value';
import { checkAggregator, type Aggregator } from './aggregator';
import type { CellFunction, MeasureNode, LevelShift, Reduction } from './node';

/** How a measure is shown. */
export interface MeasureDisplay {
  readonly label?: string;
  readonly format?: Intl.NumberFormatOptions;
  readonly folder?: string;
  readonly group?: string;
  readonly hidden?: boolean;
}

/** The result type of arithmetic: a vector if either side is one, and otherwise a number. */
export type Calculated<Sides> = [Extract<Sides, readonly number[]>] extends [never]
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

  /** Restricts the measure to rows that pass these filters, in addition to the query's. */
  filter(...filters: readonly Where[]): Measure<Result> {
    filters.forEach(fieldsOf);
    return new Measure({ kind: 'filtered', of: this.node, filters }, this.display);
  }

  /** Gives `value` wherever the measure is null. It keeps the measure's label and format. */
  orElse<Own>(this: Measure<Own>, value: NoInfer<NonNullable<Own>>): Measure<NonNullable<Own>> {
    const given: unknown = value;
    if (given instanceof Measure || given === null || given === undefined || Number.isNaN(given)) {
      const got =
        given instanceof Measure ? 'a measure. Use combine().map() for that' : quote(given);
      throw new ImkitError('INVALID_MEASURE', `orElse() needs a value, such as 0, but got ${got}.`);
    }
    return new Measure({ kind: 'orElse', of: this.node, value }, this.display);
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
   * Applies a function to each non-null value. Without `type`, the type is inferred from the
   * results.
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

  /**
   * Evaluates the measure for each member of some levels, to aggregate those values in another way.
   * For example, `sum('sales').per('shop').avg()` is the mean of the shops' totals.
   */
  per(levels: GroupInput | readonly GroupInput[]): Per<Result> {
    return new Per([this.node], levels);
  }

  /**
   * The value at another member of some levels. Give each level a fixed member, or a function of
   * the cell's member: `shift({ year: (year) => year - 1 })`. A function's parameter is typed as a
   * number unless it is annotated.
   */
  shift<Member extends NonNullable<Value> = number>(
    to: Readonly<Record<string, ValueInput | ((member: Member) => ValueInput)>>,
  ): Measure<Result | null>;
  /** The value at another member of some levels, with functions whose parameter types differ. */
  shift(to: Readonly<Record<string, ValueInput | CellFunction>>): Measure<Result | null>;
  /**
   * The value at the members that `by` returns for the cell's members, both in the order of
   * `levels`.
   */
  shift<Members extends readonly unknown[] = number[]>(
    levels: readonly string[],
    by: (...members: Members) => readonly ValueInput[] | null,
  ): Measure<Result | null>;
  shift(levels: object, by?: CellFunction): Measure<Result | null> {
    const moves: LevelShift[] = by
      ? [{ levels: levels as string[], by }]
      : Object.entries(levels as Record<string, ValueInput | CellFunction>).map(([level, to]) =>
          typeof to === 'function' ? { levels: [level], by: to } : { levels: [level], to },
        );
    return new Measure({ kind: 'shift', of: this.node, moves });
  }

  /** Sets the display name. The default is the measure's key in the query. */
  label(label: string): Measure<Result> {
    return this.#withDisplay({ label });
  }

  /** Sets how values are shown, such as `{ style: 'percent' }`. */
  format(format: Intl.NumberFormatOptions): Measure<Result> {
    return this.#withDisplay({ format });
  }

  /** Sets the folder of a source's named measure in the catalogue. */
  folder(folder: string): Measure<Result> {
    return this.#withDisplay({ folder });
  }

  /** Sets the measure group of a source's named measure in the catalogue. */
  group(group: string): Measure<Result> {
    return this.#withDisplay({ group });
  }

  /** Hides a source's named measure from the catalogue. Queries can still use it. */
  hidden(): Measure<Result> {
    return this.#withDisplay({ hidden: true });
  }

  #withDisplay(display: MeasureDisplay): Measure<Result> {
    return new Measure(this.node, { ...this.display, ...display });
  }

  #arithmetic<Outcome>(operator: Operator, other: Measure | number): Measure<Outcome> {
    const right = operand(other, 'Arithmetic');
    return new Measure({ kind: 'arithmetic', operator, left: this.node, right });
  }
}

/** Unwraps a measure or a number to its node. `caller` names the calling function in the error. */
export function operand(given: Measure | number, caller: string): MeasureNode {
  if (given instanceof Measure) return given.node;
  if (Number.isFinite(given)) return { kind: 'constant', value: given };
  const message = `${caller} needs a measure, such as sum("field"), but got ${quote(given)}.`;
  throw new ImkitError('INVALID_MEASURE', message);
}

// `Measure.per` gives a `Per`, whose methods give a `Measure`, so the classes share this file.

/** Whether a condition on several levels must hold for any one of them or for all. */
export type LevelMode = 'any' | 'all';

/** The result of `combine().per()`. Call `aggregate` on it to get a measure. */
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

  /** Aggregates the members' values with a custom aggregator. */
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

/** The result of `measure.per()`. Call an aggregate such as `avg()` on it to get a measure. */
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

  /** The median of the members' values. */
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
