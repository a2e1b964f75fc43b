import { ImkitError, quote } from '../error';
import type { FilterInput } from '../filter/filter';
import { toFilter } from '../filter/to-filter';
import type { Value } from '../value/value';
import type { MeasureNode, Operator } from './node';

/** How a measure is shown. */
export interface MeasureDisplay {
  readonly label?: string;
  readonly format?: Intl.NumberFormatOptions;
}

/** A number to compute for each group. It is immutable: every method gives a new measure. */
export class Measure<Result extends Value = Value> {
  /** Carries the type of the measure's values into result rows. It is never set. */
  declare readonly valueType?: Result;

  constructor(
    readonly node: MeasureNode,
    readonly display: MeasureDisplay = {},
  ) {}

  /** Reads only the rows that pass the filters, on top of the query's own. */
  filter(...filters: readonly FilterInput[]): Measure<Result> {
    const node = { kind: 'filtered', of: this.node, filters: filters.map(toFilter) } as const;
    return new Measure(node, this.display);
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

  /** Sets the name that people see. The default is the measure's key in the query. */
  label(label: string): Measure<Result> {
    return new Measure(this.node, { ...this.display, label });
  }

  /** Sets how values are shown, such as `{ style: 'percent' }`. */
  format(format: Intl.NumberFormatOptions): Measure<Result> {
    return new Measure(this.node, { ...this.display, format });
  }

  #arithmetic(operator: Operator, other: Measure | number): Measure<number | null> {
    return new Measure({ kind: 'arithmetic', operator, left: this.node, right: operand(other) });
  }
}

function operand(other: Measure | number): MeasureNode {
  if (other instanceof Measure) return other.node;
  if (Number.isFinite(other)) return { kind: 'constant', value: other };
  const message = `Cannot calculate with ${quote(other)}. Give a measure or a finite number.`;
  throw new ImkitError('INVALID_MEASURE', message);
}
