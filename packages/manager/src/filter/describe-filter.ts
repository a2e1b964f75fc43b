import {
  calendarOf,
  createFormatter,
  isoTime,
  isRange,
  isTextMatch,
  isTime,
  rangesOf,
  startOf,
  type Filter,
  type Locale,
  type Operation,
} from '@imkit/engine';
import type { StoredFilter } from './stored-filter';
import { timeWindows } from './time-window';

/** A filter as display text, such as "Airport", "not in" and ["ORD", "SFO"]. */
export interface FilterText {
  readonly label: string;
  readonly operation: string;
  /** One entry for each value, or for each range of an operation with two ends. */
  readonly values: string[];
}

/** The input of `describeFilter`: a filter, with its field's type and format if they are known. */
export type DescribableFilter = Filter & Partial<Pick<StoredFilter, 'type' | 'format'>>;

const WORDS: Partial<Record<Operation, string>> = {
  EQUAL: 'is',
  EQUALI: 'is',
  LIKEI: 'like',
  RELATIVE: 'in',
  GT: 'above',
  GE: 'at least',
  LT: 'below',
  LE: 'at most',
};
const TIME_WORDS: typeof WORDS = { ...WORDS, GT: 'after', GE: 'from', LT: 'before', LE: 'until' };

/** Formats a filter as display text. Pass the engine as `locale` to use its locale and calendar. */
export function describeFilter(filter: DescribableFilter, locale: Locale): FilterText {
  try {
    return formatFilter(filter, locale);
  } catch {
    // A link can hold an invalid time. Its chip must still render, so that the user can remove it.
    return formatFilter({ ...filter, type: 'string' }, locale);
  }
}

function formatFilter(filter: DescribableFilter, locale: Locale): FilterText {
  const { operation, values, type = 'string', format, granularity } = filter;
  const label = filter.label ?? filter.field;
  const formatValue = isTextMatch(operation)
    ? String
    : createFormatter({ type, format, granularity }, locale);
  if (!isRange(operation)) {
    const word =
      listWords(filter) ??
      (isTime(type) ? TIME_WORDS : WORDS)[operation] ??
      operation.toLowerCase();
    return { label, operation: word, values: values.map((value) => formatValue(value)) };
  }
  const ends = isTime(type)
    ? timeEnds({ ...filter, type }, locale)
    : rangesOf(filter).map((range) => range.map((end) => formatValue(end)));
  const ranges = ends.map((range) => range.join(' – '));
  return {
    label,
    operation: ends.every((range) => range.length === 1) ? 'in' : 'between',
    values: values.includes(null) ? [...ranges, formatValue(null)] : ranges,
  };
}

/** The words for a match on a list that "in" and "not in" would misstate. */
function listWords({ operation, match }: Filter): string | undefined {
  if (match === 'all') return operation === 'IN' ? 'has all of' : 'does not have all of';
  return match === 'element' && operation === 'NOT IN' ? 'has other than' : undefined;
}

/** The first and last unit of each range, or the one unit that it covers. */
function timeEnds(filter: Filter & Pick<StoredFilter, 'type'>, locale: Locale): string[][] {
  const { type, operation, oneTimeUnit } = filter;
  const calendar = calendarOf(type, locale.calendar);
  const written = rangesOf(filter);
  return timeWindows(filter, calendar).map(([start, end], index) => {
    const isHalfOpen = operation === 'GE,LT';
    const inDays = [start, end].every((time) => startOf(time, 'DAY', calendar) === time);
    const granularity = filter.granularity ?? (isHalfOpen && inDays ? 'DAY' : undefined);
    const formatValue = createFormatter({ type, granularity }, locale);
    const [from, to] = written[index]!;
    // The end of a half-open range belongs to the next unit, which the range leaves out.
    const last =
      granularity && operation.endsWith('LT')
        ? isoTime(startOf(Math.max(start, end - 1), granularity, calendar))
        : to;
    return oneTimeUnit ? [formatValue(from)] : [...new Set([formatValue(from), formatValue(last)])];
  });
}
