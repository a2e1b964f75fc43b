import { calendarOf, isTime, rangesOf, type Filter, type Value } from '@imkit/engine';
import { mapToSource } from '../filter/cross-source';
import { withChanges, withValues } from '../filter/edit-filter';
import {
  isOnlyNull,
  isPick,
  replaces,
  upsert,
  type Filters,
  type StoredFilter,
} from '../filter/stored-filter';
import { timeOf } from '../filter/time-window';
import type { Axes } from './mark-filters';

/** The results of adding a mark to an existing filter, and of removing the mark from it. */
interface Toggle {
  /** Whether the existing filter already lists the mark. */
  readonly hasMark: boolean;
  readonly added: StoredFilter;
  readonly removed: StoredFilter | undefined;
}

/** Returns the filters after a click on a mark. `clickedFilters` has a filter for each of its groups. */
export function click(
  filters: Filters,
  clickedFilters: Filters,
  axes: Axes,
  additive: boolean,
): Filters {
  const toggles = clickedFilters.map((mark) => {
    const existing = filters.find((filter) => !filter.disabled && replaces(mark, filter));
    return { existing, ...toggle(existing, mark, axes) };
  });
  const isAlreadySelected = toggles.every(({ hasMark }) => hasMark);
  const isOnlySelection = isAlreadySelected && toggles.every(({ removed }) => !removed);
  const isExcluded = toggles.some(
    ({ existing }, i) => existing?.operation === 'NOT IN' && isPick(clickedFilters[i]!),
  );
  // Clicking the only selected mark clears it. A plain click on an excluded mark selects it instead.
  if (isOnlySelection && (additive || !isExcluded)) {
    // The mark can also match another visual's filter, which this click must not clear.
    const existing = toggles.map((each) => each.existing);
    const own = existing.filter((filter) => filter?.sender === axes.sender);
    return filters.filter((filter) => !(own.length > 0 ? own : existing).includes(filter));
  }
  if (!additive) return clickedFilters.reduce(upsert, filters);
  return toggles
    .flatMap(({ hasMark, added, removed }) =>
      isAlreadySelected ? (removed ?? []) : hasMark ? [] : added,
    )
    .reduce(upsert, filters);
}

/** Returns the filters after selecting several marks at once. Unlike a click, it never toggles. */
export function selectAll(
  filters: Filters,
  clickedFilters: Filters,
  axes: Axes,
  additive: boolean,
): Filters {
  const isOwn = ({ sender, field }: StoredFilter): boolean =>
    sender === axes.sender && axes.columns.some((column) => column.field === field);
  const kept = additive ? filters : filters.filter((filter) => !isOwn(filter));
  const merged = [...new Set(clickedFilters.map(({ field }) => field))].map((field) => {
    const own = clickedFilters.filter((mark) => mark.field === field);
    const existing = additive
      ? kept.find((filter) => !filter.disabled && replaces(own[0]!, filter))
      : undefined;
    const all = existing ? [existing, ...own] : own;
    // Thousands of members are common, and adding them one by one would take quadratic time.
    if (all.every(isPick))
      return withChanges(own[0]!, {
        match: existing?.match,
        values: [...new Set(all.flatMap(({ values }) => values))],
      });
    return all.reduce((combined, mark) => {
      const { hasMark, added } = toggle(combined, mark, axes);
      return hasMark ? combined : added;
    });
  });
  return merged.reduce(upsert, kept);
}

function toggle(existing: StoredFilter | undefined, mark: StoredFilter, axes: Axes): Toggle {
  const mapped = existing && mapToSource(existing, axes.source, axes.calendar);
  const replacement = { hasMark: false, added: mark, removed: undefined };
  if (!mapped) return replacement;
  if (mark.operation === 'NOT IN') return toggleOther(mapped, mark) ?? replacement;
  const calendar = calendarOf(mark.type, axes.calendar);
  if (isPick(mark) && (isPick(mapped) || mapped.operation === 'NOT IN')) {
    const keyOf = (value: Value): unknown =>
      value === null ? null : isTime(mark.type) ? timeOf(value, calendar) : String(value);
    return toggleValue(mapped, mark, keyOf);
  }
  const isBuckets = [mapped, mark].every((each) => each.operation === 'GE,LT' || isOnlyNull(each));
  const isSameUnit =
    isOnlyNull(mapped) || isOnlyNull(mark) || existing.granularity === mark.granularity;
  if (!isBuckets || !isSameUnit) return replacement;
  const { granularity, oneTimeUnit } = isOnlyNull(mapped) ? mark : existing;
  const { operation, values } = isOnlyNull(mapped) ? mark : mapped;
  const ranges = withChanges(mark, { operation, values, granularity, oneTimeUnit });
  return toggleBucket(mapped, mark, ranges, (end) =>
    isTime(mark.type) ? timeOf(end, calendar) : Number(end),
  );
}

function toggleValue(
  existing: Filter,
  mark: StoredFilter,
  keyOf: (value: Value) => unknown,
): Toggle {
  const key = keyOf(mark.values[0] ?? null);
  const others = existing.values.filter((value) => keyOf(value) !== key);
  const list = withChanges(mark, {
    operation: existing.operation === 'NOT IN' ? 'NOT IN' : 'IN',
    match: existing.match,
  });
  return {
    hasMark: others.length < existing.values.length,
    added: withChanges(list, { values: [...others, ...mark.values] }),
    removed: withValues(list, others),
  };
}

/**
 * "Other" means all but the members shown, so a selection that includes it is a `NOT IN` filter.
 */
function toggleOther(existing: Filter, mark: StoredFilter): Toggle | undefined {
  const unlisted = mark.values.filter((value) => !existing.values.includes(value));
  if (isPick(existing))
    return { hasMark: false, added: withChanges(mark, { values: unlisted }), removed: undefined };
  if (existing.operation !== 'NOT IN') return undefined;
  return {
    hasMark: existing.values.every((value) => mark.values.includes(value)),
    added: withChanges(mark, {
      values: existing.values.filter((value) => mark.values.includes(value)),
    }),
    removed: withValues(withChanges(mark, { operation: 'IN', match: 'any' }), unlisted),
  };
}

/** Toggles a bucket in a range filter. `template` supplies every property except the values. */
function toggleBucket(
  existing: Filter,
  mark: StoredFilter,
  template: StoredFilter,
  toNumber: (end: Value) => number,
): Toggle {
  const ranges = rangesOf(existing);
  const hasNull = existing.values.includes(null);
  const [bucket] = rangesOf(mark);
  const build = (list: typeof ranges, withNull: boolean): Value[] => [
    ...list.toSorted(([a], [b]) => toNumber(a) - toNumber(b)).flat(),
    ...(withNull ? [null] : []),
  ];
  if (!bucket) {
    const added = withChanges(template, { values: build(ranges, true) });
    return { hasMark: hasNull, added, removed: withValues(template, build(ranges, false)) };
  }
  const [from, to] = bucket;
  const others = ranges.flatMap(([start, end]): typeof ranges => {
    const before: (typeof ranges)[number] = [start, toNumber(end) < toNumber(from) ? end : from];
    const after: (typeof ranges)[number] = [toNumber(start) > toNumber(to) ? start : to, end];
    return [before, after].filter(([a, b]) => toNumber(a) < toNumber(b));
  });
  return {
    hasMark: ranges.some(
      ([start, end]) => toNumber(start) <= toNumber(from) && toNumber(to) <= toNumber(end),
    ),
    added: withChanges(template, { values: build([...others, bucket], hasNull) }),
    removed: withValues(template, build(others, hasNull)),
  };
}
