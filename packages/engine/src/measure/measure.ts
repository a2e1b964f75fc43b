import { ImkitError, quote } from '../error';
import { fieldsOf, type Where } from '../filter/where';
import type { Operator } from '../value/arithmetic';
import type { FieldType } from '../value/value';
import type { MeasureNode } from './node';

/** How a measure is shown. */
export interface MeasureDisplay {
  readonly label?: string;
  readonly format?: Intl.NumberFormatOptions;
}

/** A value to compute for each group. It is immutable: every method gives a new measure. */
export class Measure<Result = unknown> {
  /** Carries the type of the measure's values into result rows. It is never set. */
  declare readonly valueType?: Result;

  constructor(
    readonly node: MeasureNode,
    readonly display: MeasureDisplay = {},
  ) {}

  /** Reads only the rows that pass the filters, on top of the query's own. */
  filter(...filters: readonly Where[]): Measure<Result> {
    filters.forEach(fieldsOf);
    return new Measure({ kind: 'filtered', of: this.node, filters }, this.display);
  }

  /** Adds a measure or a number. Arithmetic with null gives null. */
  plus(other: Measure | number): Measure<number | null> {
    return this.#arithmetic('+', other);
  }

  /** Subtracts a measure or a number. */
  minus(other: Measure | number): Measure<number | null> {
    return this.#arithmetic('-', other);
  }

  /** Multiplies by a measure or a number. */
  multiply(other: Measure | number): Measure<number | null> {
    return this.#arithmetic('*', other);
  }

  /** Divides by a measure or a number. It never truncates, and division by zero gives null. */
  divide(other: Measure | number): Measure<number | null> {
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

  /** Sets the name that people see. The default is the measure's key in the query. */
  label(label: string): Measure<Result> {
    return new Measure(this.node, { ...this.display, label });
  }

  /** Sets how values are shown, such as `{ style: 'percent' }`. */
  format(format: Intl.NumberFormatOptions): Measure<Result> {
    return new Measure(this.node, { ...this.display, format });
  }

  #arithmetic(operator: Operator, other: Measure | number): Measure<number | null> {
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
