import type { Granularity } from '../time/granularity';
import type { Filter, FilterDisplay, Operation, ValueInput } from './filter';
import { toFilter } from './to-filter';

type Values = readonly (ValueInput | readonly ValueInput[])[];
type End = NonNullable<ValueInput>;

/** A filter with a lower end, which can still take an upper one. */
export interface LowerBound extends Filter {
  lt(value: End): Filter;
  le(value: End): Filter;
}

/** A filter with an upper end, which can still take a lower one. */
export interface UpperBound extends Filter {
  gt(value: End): Filter;
  ge(value: End): Filter;
}

/** The operations on one field. Each gives a filter, which is plain data. */
export class FilterBuilder {
  readonly #field: string;
  readonly #display: FilterDisplay;

  /** @internal */
  constructor(field: string, display: FilterDisplay = {}) {
    this.#field = field;
    this.#display = display;
  }

  /** Sets the label by which the filter is shown and reaches other sources. */
  label(label: string): FilterBuilder {
    return new FilterBuilder(this.#field, { ...this.#display, label });
  }

  /** Sets the unit in which a time range is shown. */
  granularity(granularity: Granularity): FilterBuilder {
    return new FilterBuilder(this.#field, { ...this.#display, granularity });
  }

  /** Shows a time range as its first unit alone. */
  oneTimeUnit(oneTimeUnit = true): FilterBuilder {
    return new FilterBuilder(this.#field, { ...this.#display, oneTimeUnit });
  }

  /** Keeps rows with any of the values, which may include null. */
  in(...values: Values): Filter {
    return this.#build('IN', values);
  }

  /** Drops rows with any of the values. Nulls stay unless null is one of them. */
  notIn(...values: Values): Filter {
    return this.#build('NOT IN', values);
  }

  /** Keeps rows with the value. */
  equal(value: ValueInput): Filter {
    return this.#build('EQUAL', [value]);
  }

  /** Keeps rows that have no value. */
  isNull(): Filter {
    return this.in(null);
  }

  /** Keeps rows that have a value. */
  isNotNull(): Filter {
    return this.notIn(null);
  }

  /** Keeps times in a window such as `Last 6 months`, which is worked out at each query. */
  relative(preset: string): Filter {
    return this.#build('RELATIVE', [preset]);
  }

  /** Keeps rows with the text, in any letter case. */
  equali(text: string): Filter {
    return this.#build('EQUALI', [text]);
  }

  /** Matches a pattern: `%` is any text, `_` is one character, and `\` escapes the next. */
  like(pattern: string): Filter {
    return this.#build('LIKE', [pattern]);
  }

  /** Matches a pattern as `like` does, in any letter case. */
  likei(pattern: string): Filter {
    return this.#build('LIKEI', [pattern]);
  }

  /** Keeps rows that hold the text anywhere, in any letter case. No character is special. */
  contains(text: string): Filter {
    return this.#build('CONTAINS', [text]);
  }

  /** Keeps rows from `start` to `end`, both included. */
  between(...ends: [start: End, end: End] | [range: readonly [End, End]]): Filter {
    return this.#build('BETWEEN', ends);
  }

  /** Keeps rows above the value. */
  gt(value: End): LowerBound {
    return this.#from('GT', value);
  }

  /** Keeps rows at or above the value. */
  ge(value: End): LowerBound {
    return this.#from('GE', value);
  }

  /** Keeps rows below the value. */
  lt(value: End): UpperBound {
    return this.#upTo('LT', value);
  }

  /** Keeps rows at or below the value. */
  le(value: End): UpperBound {
    return this.#upTo('LE', value);
  }

  #from(lower: 'GT' | 'GE', start: End): LowerBound {
    return withHidden(this.#build(lower, [start]), {
      lt: (end: End) => this.#build(`${lower},LT`, [start, end]),
      le: (end: End) => this.#build(`${lower},LE`, [start, end]),
    });
  }

  #upTo(upper: 'LT' | 'LE', end: End): UpperBound {
    return withHidden(this.#build(upper, [end]), {
      gt: (start: End) => this.#build(`GT,${upper}`, [start, end]),
      ge: (start: End) => this.#build(`GE,${upper}`, [start, end]),
    });
  }

  #build(operation: Operation, values: Values): Filter {
    return toFilter({ field: this.#field, operation, values: values.flat(), ...this.#display });
  }
}

/** Adds methods that copying, comparing and serialising do not see. */
function withHidden<Methods extends object>(data: Filter, methods: Methods): Filter & Methods {
  const combined = { ...data, ...methods };
  for (const name of Object.keys(methods)) {
    Object.defineProperty(combined, name, { enumerable: false });
  }
  return combined;
}

/** Starts a filter on a field: `filter('delay').ge(0).lt(60)`. */
export function filter(field: string): FilterBuilder {
  return new FilterBuilder(field);
}
