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

/** A filter as people read it: "Airport", "not in", ["ORD", "SFO"]. */
export interface FilterText {
  readonly label: string;
  readonly operation: string;
  /** One entry for each value, or for each range of an operation with two ends. */
  readonly values: string[];
}

/** What it takes to put a filter into words. A stored filter has all of it. */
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

/** Puts a filter into words, in the locale and calendar of an engine. */
export function describeFilter(filter: DescribableFilter, locale: Locale): FilterText {
  try {
    return inWords(filter, locale);
  } catch {
    // A link can hold a time that no calendar has, and its chip must still show, to be removed.
    return inWords({ ...filter, type: 'string' }, locale);
  }
}

function inWords(filter: DescribableFilter, locale: Locale): FilterText {
  const { operation, values, type = 'string', format, granularity } = filter;
  const label = filter.label ?? filter.field;
  const write = isTextMatch(operation)
    ? String
    : createFormatter({ type, format, granularity }, locale);
  if (!isRange(operation)) {
    const word = (isTime(type) ? TIME_WORDS : WORDS)[operation] ?? operation.toLowerCase();
    return { label, operation: word, values: values.map((value) => write(value)) };
  }
  const ends = isTime(type)
    ? timeEnds({ ...filter, type }, locale)
    : rangesOf(filter).map((range) => range.map((end) => write(end)));
  const ranges = ends.map((range) => range.join(' – '));
  return {
    label,
    operation: ends.every((range) => range.length === 1) ? 'in' : 'between',
    values: values.includes(null) ? [...ranges, write(null)] : ranges,
  };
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
    const write = createFormatter({ type, granularity }, locale);
    const [from, to] = written[index]!;
    // The end of a half-open range belongs to the next unit, which the range leaves out.
    const last =
      granularity && operation.endsWith('LT')
        ? isoTime(startOf(Math.max(start, end - 1), granularity, calendar))
        : to;
    return oneTimeUnit ? [write(from)] : [...new Set([write(from), write(last)])];
  });
}
