import type { Granularity } from '../time/granularity';
import type { Filter, FilterDisplay, Operation, ValueInput } from './filter';
import { toFilter } from './to-filter';

type Values = readonly (ValueInput | readonly ValueInput[])[];
type End = NonNullable<ValueInput>;

/** A filter with a lower bound. Chain `lt` or `le` to add an upper bound. */
export interface LowerBound extends Filter {
  lt(value: End): Filter;
  le(value: End): Filter;
}

/** A filter with an upper bound. Chain `gt` or `ge` to add a lower bound. */
export interface UpperBound extends Filter {
  gt(value: End): Filter;
  ge(value: End): Filter;
}

/** Builds a filter on one field. The filters that it returns are plain data. */
export class FilterBuilder {
  readonly #field: string;
  readonly #display: FilterDisplay;

  /** @internal */
  constructor(field: string, display: FilterDisplay = {}) {
    this.#field = field;
    this.#display = display;
  }

  /** Sets the filter's display name, which also matches it to fields of other sources. */
  label(label: string): FilterBuilder {
    return new FilterBuilder(this.#field, { ...this.#display, label });
  }

  /** Sets the unit in which a time range is shown. */
  granularity(granularity: Granularity): FilterBuilder {
    return new FilterBuilder(this.#field, { ...this.#display, granularity });
  }

  /** Displays a time range as only its first unit, such as "Feb 2022". */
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

  /** Keeps rows whose list has every one of the values. */
  all(...values: Values): Filter {
    return { ...this.in(...values), match: 'all' };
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

  /** Keeps times in a relative range such as `Last 6 months`, which is resolved for each query. */
  relative(preset: string): Filter {
    return this.#build('RELATIVE', [preset]);
  }

  /** Keeps rows that equal the text, ignoring case. */
  equali(text: string): Filter {
    return this.#build('EQUALI', [text]);
  }

  /** Matches a pattern: `%` is any text, `_` is one character, and `\` escapes the next. */
  like(pattern: string): Filter {
    return this.#build('LIKE', [pattern]);
  }

  /** Matches a pattern as `like` does, ignoring case. */
  likei(pattern: string): Filter {
    return this.#build('LIKEI', [pattern]);
  }

  /** Keeps rows that contain the text, ignoring case. There are no wildcards. */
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
    return withNonEnumerable(this.#build(lower, [start]), {
      lt: (end: End) => this.#build(`${lower},LT`, [start, end]),
      le: (end: End) => this.#build(`${lower},LE`, [start, end]),
    });
  }

  #upTo(upper: 'LT' | 'LE', end: End): UpperBound {
    return withNonEnumerable(this.#build(upper, [end]), {
      gt: (start: End) => this.#build(`GT,${upper}`, [start, end]),
      ge: (start: End) => this.#build(`GE,${upper}`, [start, end]),
    });
  }

  #build(operation: Operation, values: Values): Filter {
    return toFilter({ field: this.#field, operation, values: values.flat(), ...this.#display });
  }
}

/**
 * Adds non-enumerable methods, so that the filter still copies, compares and serializes as data.
 */
function withNonEnumerable<Methods extends object>(
  data: Filter,
  methods: Methods,
): Filter & Methods {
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
