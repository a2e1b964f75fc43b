import { isTextMatch, type FieldType, type Filter, type FilterInput } from '@imkit/engine';
import { isSameSelection } from './same-filter';

/** A filter that the manager holds. It is plain JSON, and frozen. */
export interface StoredFilter extends Filter {
  /** Stays the same while the filter's values change. */
  readonly id: string;
  readonly label: string;
  /** The field's own label, when the filter was given another. */
  readonly fieldLabel?: string | undefined;
  /** The source that `field` belongs to. It can be empty until an initial filter is validated. */
  readonly source: string;
  readonly type: FieldType;
  readonly format?: Intl.NumberFormatOptions | undefined;
  /** The id of the visual that sent the filter. */
  readonly sender?: string | undefined;
  /** A disabled filter stays stored, but applies to no visual. */
  readonly disabled: boolean;
  /** @internal It was disabled along with a filter that it depends on, and returns with that one. */
  readonly disabledWithParent?: boolean | undefined;
}

/** A filter to add to the manager. A `StoredFilter` is accepted too. */
export interface NewFilter extends FilterInput {
  /** The source that `field` belongs to. The default is the first source that has the field. */
  readonly source?: string | undefined;
  /** The id of a visual to treat as the filter's sender. That visual then highlights it. */
  readonly sender?: string | undefined;
  readonly disabled?: boolean | undefined;
  /** @internal */
  readonly disabledWithParent?: boolean | undefined;
}

/** The manager's filters, in the order in which they were first added. */
export type Filters = readonly StoredFilter[];

type Kind = 'values' | 'text' | 'lower' | 'upper';

/** The kinds of constraint that a filter sets. A range sets both a lower and an upper bound. */
export function kindsOf({ operation }: Filter): Kind[] {
  if (isTextMatch(operation)) return ['text'];
  if (operation === 'IN' || operation === 'NOT IN' || operation === 'EQUAL') return ['values'];
  if (operation === 'GT' || operation === 'GE') return ['lower'];
  return operation === 'LT' || operation === 'LE' ? ['upper'] : ['lower', 'upper'];
}

/** Whether a filter is a range, or one end of a range. */
export function isBound(filter: Filter): boolean {
  return kindsOf(filter).some((kind) => kind === 'lower' || kind === 'upper');
}

/** Whether filters on one field set a lower and an upper bound, as one range or as two filters. */
export function hasBothEnds(filters: readonly Filter[]): boolean {
  const kinds = filters.flatMap(kindsOf);
  return kinds.includes('lower') && kinds.includes('upper');
}

/** Whether a filter lists the values to keep, as `IN` and `EQUAL` do. */
export function isPick({ operation }: Filter): boolean {
  return operation === 'IN' || operation === 'EQUAL';
}

/** Whether a filter keeps only rows with no value, as a click on the null bucket does. */
export function isOnlyNull(filter: Filter): boolean {
  return isPick(filter) && filter.values.length === 1 && filter.values[0] === null;
}

/** Whether two filters on one field share a kind, so that the newer replaces the older. */
export function sameKind(a: Filter, b: Filter): boolean {
  const [first, second] = [a, b].map((filter): Kind[] =>
    isOnlyNull(filter) ? ['values', 'lower', 'upper'] : kindsOf(filter),
  );
  return first!.some((kind) => second!.includes(kind));
}

/** Whether one filter replaces another, which it does if their field and kind are the same. */
export function replaces(a: StoredFilter, b: StoredFilter): boolean {
  return isSameField(a, b) && sameKind(a, b);
}

/**
 * Fields of different sources match by label. They also match by name, unless both have custom
 * labels.
 */
function isSameField(a: StoredFilter, b: StoredFilter): boolean {
  if (a.source === b.source) return a.field === b.field;
  const [first, second] = [a.fieldLabel ?? a.label, b.fieldLabel ?? b.label];
  if (a.label === b.label || a.label === second || first === b.label) return true;
  return first === second || (a.field === b.field && (first === a.field || second === b.field));
}

/** Whether a name is the filter's own label or field. */
export function isNamed(filter: StoredFilter, name: string): boolean {
  return filter.label === name || filter.fieldLabel === name || filter.field === name;
}

/** The filters that are not disabled. */
export function enabled(filters: Filters): StoredFilter[] {
  return filters.filter((filter) => !filter.disabled);
}

/**
 * Adds a filter at the position of those that it replaces. If an equal filter exists, that one and
 * its sender are kept.
 */
export function upsert(filters: Filters, filter: StoredFilter): Filters {
  const first = filters.find((existing) => replaces(filter, existing));
  if (!first) return [...filters, filter];
  if (hasSameContent(first, { ...first, ...filter, match: filter.match })) return filters;
  return filters.flatMap((existing) =>
    existing === first ? filter : replaces(filter, existing) ? [] : existing,
  );
}

/**
 * Replaces each proposed filter that repeats a current one with that one. Returns `current` itself
 * if nothing but the order differs.
 */
export function reuseUnchanged(current: Filters, proposed: Filters): Filters {
  const reused = proposed.map((filter) => {
    const existing = current.find(({ id }) => id === filter.id);
    const isSame =
      existing?.source === filter.source &&
      existing.type === filter.type &&
      existing.sender === filter.sender &&
      existing.disabledWithParent === filter.disabledWithParent &&
      hasSameContent(existing, filter);
    return isSame ? existing : filter;
  });
  const isUnchanged =
    reused.length === current.length && reused.every((filter) => current.includes(filter));
  return isUnchanged ? current : reused;
}

function hasSameContent(a: StoredFilter, b: StoredFilter): boolean {
  const keys = ['label', 'granularity', 'oneTimeUnit', 'disabled'] as const;
  return keys.every((key) => a[key] === b[key]) && isSameSelection(a, b);
}
