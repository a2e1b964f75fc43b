import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import { Measure, operand } from './measure';
import type { ComparisonMethod, MeasureNode } from './node';

/** The integer fields that hold a period: its year, and at most one number within the year. */
export interface PeriodFields {
  readonly year: string;
  readonly semester?: string | undefined;
  readonly quarter?: string | undefined;
  readonly month?: string | undefined;
}

/** What a measure is compared with, and how. Give one of `period`, `parent` and `within`. */
export interface CompareOptions {
  /** `absolute` (the default) is `a - b`, `relative` is `(a - b) / |b|`, and `ratio` is `a / b`. */
  readonly method?: ComparisonMethod | undefined;
  /** Compares with another period. */
  readonly period?: PeriodFields | undefined;
  /** Compares with the parent in a hierarchy, or in a list of fields from the coarsest. */
  readonly parent?: string | readonly string[] | undefined;
  /** Compares with another member of the same set. Give the field that is grouped into sets. */
  readonly within?: string | undefined;
  /**
   * The distance to the other period or member, or `first` for the first one. The default is -1.
   */
  readonly offset?: number | 'first' | undefined;
}

const METHODS = ['absolute', 'relative', 'ratio'];
const PER_YEAR = { semester: 2, quarter: 4, month: 12 };

function refuse(problem: string): never {
  throw new ImkitError('INVALID_MEASURE', `compare() ${problem}`);
}

/** Compares a measure with its value in another period, at its parent, or at another set member. */
export function compare(measure: Measure, options: CompareOptions): Measure<number | null> {
  checkKeys(
    options,
    ['method', 'period', 'parent', 'within', 'offset'],
    'INVALID_MEASURE',
    'compare()',
  );
  const of = operand(measure, 'compare()');
  const { method = 'absolute' } = options;
  if (!METHODS.includes(method)) {
    refuse(`has the unknown method ${quote(method)}.${didYouMean(method, METHODS)}`);
  }
  const format = { style: 'percent', maximumFractionDigits: 1 } as const;
  const node: MeasureNode = {
    kind: 'compared',
    of,
    against: referenceOf(of, options),
    method,
  };
  return new Measure(node, method === 'absolute' ? {} : { format });
}

function referenceOf(of: MeasureNode, options: CompareOptions): MeasureNode {
  const { period, parent, within, offset = -1 } = options;
  if (offset !== 'first' && !Number.isInteger(offset)) {
    refuse(`needs a whole number or "first" as its offset, but got ${quote(offset)}.`);
  }
  if ([period, parent, within].filter((given) => given !== undefined).length !== 1) {
    refuse('needs exactly one of period, parent and within.');
  }
  if (parent !== undefined) return { kind: 'parent', of, hierarchy: parent, depth: 1 };
  if (!period) return { kind: 'setShift', of, field: within!, offset };
  checkKeys(
    period,
    ['year', ...Object.keys(PER_YEAR)],
    'INVALID_MEASURE',
    'the period of compare()',
  );
  const parts = (['semester', 'quarter', 'month'] as const).flatMap((unit) => {
    const field = period[unit];
    return field === undefined ? [] : { field, perYear: PER_YEAR[unit] };
  });
  if (parts.length > 1) refuse('takes at most one of semester, quarter and month in its period.');
  return {
    kind: 'periodShift',
    of,
    year: period.year,
    period: parts[0],
    offset,
  };
}
