import { calendarOf, isTime, rangesOf, type Filter, type Value } from '@imkit/engine';
import { translate } from '../filter/cross-source';
import { revise, withValues } from '../filter/edit-filter';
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

/** A stored filter with one mark put in, and with it taken out. */
interface Toggle {
  /** The filter lists the mark. */
  readonly has: boolean;
  readonly added: StoredFilter;
  readonly taken: StoredFilter | undefined;
}

/** The filters after a click on the mark that `marks` select. */
export function click(filters: Filters, marks: Filters, axes: Axes, additive: boolean): Filters {
  const toggles = marks.map((mark) => {
    const held = filters.find((filter) => !filter.disabled && replaces(mark, filter));
    return { held, ...toggle(held, mark, axes) };
  });
  const isListed = toggles.every(({ has }) => has);
  const isSole = isListed && toggles.every(({ taken }) => !taken);
  const excludes = toggles.some(({ held }, i) => held?.operation === 'NOT IN' && isPick(marks[i]!));
  if (isSole && (additive || !excludes)) {
    // A mark can lie within another visual's filter, which is not this click's to clear.
    const held = toggles.map((each) => each.held);
    const own = held.filter((filter) => filter?.sender === axes.sender);
    return filters.filter((filter) => !(own.length > 0 ? own : held).includes(filter));
  }
  if (!additive) return marks.reduce(upsert, filters);
  return toggles
    .flatMap(({ has, added, taken }) => (isListed ? (taken ?? []) : has ? [] : added))
    .reduce(upsert, filters);
}

/** The filters after some marks are selected at once. Unlike a click, that never takes one out. */
export function selectAll(
  filters: Filters,
  marks: Filters,
  axes: Axes,
  additive: boolean,
): Filters {
  const isOwn = ({ sender, field }: StoredFilter): boolean =>
    sender === axes.sender && axes.columns.some((column) => column.field === field);
  const kept = additive ? filters : filters.filter((filter) => !isOwn(filter));
  const merged = [...new Set(marks.map(({ field }) => field))].map((field) => {
    const own = marks.filter((mark) => mark.field === field);
    const held = additive
      ? kept.find((filter) => !filter.disabled && replaces(own[0]!, filter))
      : undefined;
    const all = held ? [held, ...own] : own;
    // Thousands of members are common, and adding them one by one would take quadratic time.
    if (all.every(isPick))
      return revise(own[0]!, { values: [...new Set(all.flatMap(({ values }) => values))] });
    return all.reduce((sum, mark) => {
      const { has, added } = toggle(sum, mark, axes);
      return has ? sum : added;
    });
  });
  return merged.reduce(upsert, kept);
}

function toggle(held: StoredFilter | undefined, mark: StoredFilter, axes: Axes): Toggle {
  const local = held && translate(held, axes.source, axes.calendar);
  const fresh = { has: false, added: mark, taken: undefined };
  if (!local) return fresh;
  if (mark.operation === 'NOT IN') return toggleOther(local, mark) ?? fresh;
  const calendar = calendarOf(mark.type, axes.calendar);
  if (isPick(mark) && (isPick(local) || local.operation === 'NOT IN')) {
    const keyOf = (value: Value): unknown =>
      value === null ? null : isTime(mark.type) ? timeOf(value, calendar) : String(value);
    return toggleValue(local, mark, keyOf);
  }
  const isBuckets = [local, mark].every((each) => each.operation === 'GE,LT' || isOnlyNull(each));
  const isSameUnit = isOnlyNull(local) || isOnlyNull(mark) || held.granularity === mark.granularity;
  if (!isBuckets || !isSameUnit) return fresh;
  const { granularity, oneTimeUnit } = isOnlyNull(local) ? mark : held;
  const { operation, values } = isOnlyNull(local) ? mark : local;
  const ranges = revise(mark, { operation, values, granularity, oneTimeUnit });
  return toggleBucket(local, mark, ranges, (end) =>
    isTime(mark.type) ? timeOf(end, calendar) : Number(end),
  );
}

function toggleValue(held: Filter, mark: StoredFilter, keyOf: (value: Value) => unknown): Toggle {
  const key = keyOf(mark.values[0] ?? null);
  const others = held.values.filter((value) => keyOf(value) !== key);
  const list = revise(mark, { operation: held.operation === 'NOT IN' ? 'NOT IN' : 'IN' });
  return {
    has: others.length < held.values.length,
    added: revise(list, { values: [...others, ...mark.values] }),
    taken: withValues(list, others),
  };
}

/** "Other" is all but the members beside it, so with it a selection is written as an exclusion. */
function toggleOther(held: Filter, mark: StoredFilter): Toggle | undefined {
  const unlisted = mark.values.filter((value) => !held.values.includes(value));
  if (isPick(held))
    return { has: false, added: revise(mark, { values: unlisted }), taken: undefined };
  if (held.operation !== 'NOT IN') return undefined;
  return {
    has: held.values.every((value) => mark.values.includes(value)),
    added: revise(mark, { values: held.values.filter((value) => mark.values.includes(value)) }),
    taken: withValues(revise(mark, { operation: 'IN' }), unlisted),
  };
}

/** `template` is a range filter that gives the result everything but its values. */
function toggleBucket(
  held: Filter,
  mark: StoredFilter,
  template: StoredFilter,
  place: (end: Value) => number,
): Toggle {
  const ranges = rangesOf(held);
  const hasNull = held.values.includes(null);
  const [bucket] = rangesOf(mark);
  const build = (list: typeof ranges, withNull: boolean): Value[] => [
    ...list.toSorted(([a], [b]) => place(a) - place(b)).flat(),
    ...(withNull ? [null] : []),
  ];
  if (!bucket) {
    const added = revise(template, { values: build(ranges, true) });
    return { has: hasNull, added, taken: withValues(template, build(ranges, false)) };
  }
  const [from, to] = bucket;
  const others = ranges.flatMap(([start, end]): typeof ranges => {
    const before: (typeof ranges)[number] = [start, place(end) < place(from) ? end : from];
    const after: (typeof ranges)[number] = [place(start) > place(to) ? start : to, end];
    return [before, after].filter(([a, b]) => place(a) < place(b));
  });
  return {
    has: ranges.some(([start, end]) => place(start) <= place(from) && place(to) <= place(end)),
    added: revise(template, { values: build([...others, bucket], hasNull) }),
    taken: withValues(template, build(others, hasNull)),
  };
}
