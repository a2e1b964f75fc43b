import { isTextMatch, type FieldType, type Filter, type FilterInput } from '@imkit/engine';
import { isEqual } from '../plain-data';

/** A filter that the manager holds. It is plain JSON, and frozen. */
export interface StoredFilter extends Filter {
  /** Stays the same while the filter's values change. */
  readonly id: string;
  readonly label: string;
  /** The field's own label, when the filter was given another. */
  readonly fieldLabel?: string | undefined;
  /** The source in which `field` is named. It is empty until a starting filter is confirmed. */
  readonly source: string;
  readonly type: FieldType;
  readonly format?: Intl.NumberFormatOptions | undefined;
  /** The id of the visual that sent the filter. */
  readonly sender?: string | undefined;
  /** A disabled filter is kept, but reaches no visual. */
  readonly disabled: boolean;
}

/** A filter as the manager takes it. A stored filter is one too. */
export interface NewFilter extends FilterInput {
  /** The source in which `field` is named. The default is the first that has it. */
  readonly source?: string | undefined;
  /** The visual that the filter counts as coming from, which then highlights it. */
  readonly sender?: string | undefined;
  readonly disabled?: boolean | undefined;
}

/** The manager's filters, in the order in which they were first added. */
export type Filters = readonly StoredFilter[];

type Kind = 'values' | 'text' | 'lower' | 'upper';

/** What a filter says about its field. A range sets both a lower and an upper end. */
export function kindsOf({ operation }: Filter): Kind[] {
  if (isTextMatch(operation)) return ['text'];
  if (operation === 'IN' || operation === 'NOT IN' || operation === 'EQUAL') return ['values'];
  if (operation === 'GT' || operation === 'GE') return ['lower'];
  return operation === 'LT' || operation === 'LE' ? ['upper'] : ['lower', 'upper'];
}

/** Whether a filter names the values that it keeps. */
export function isPick({ operation }: Filter): boolean {
  return operation === 'IN' || operation === 'EQUAL';
}

/** Whether a filter keeps only rows with no value, as a click on the null bucket does. */
export function isOnlyNull(filter: Filter): boolean {
  return isPick(filter) && filter.values.length === 1 && filter.values[0] === null;
}

/** Whether two filters on one field are of a kind, so that the newer replaces the older. */
export function sameKind(a: Filter, b: Filter): boolean {
  const [first, second] = [a, b].map((filter): Kind[] =>
    isOnlyNull(filter) ? ['values', 'lower', 'upper'] : kindsOf(filter),
  );
  return first!.some((kind) => second!.includes(kind));
}

/** Whether one filter takes the place of another: the same field, and the same kind. */
export function replaces(a: StoredFilter, b: StoredFilter): boolean {
  return isSameField(a, b) && sameKind(a, b);
}

/** Across sources a label makes two fields one. So does a name, unless each has its own label. */
function isSameField(a: StoredFilter, b: StoredFilter): boolean {
  if (a.source === b.source) return a.field === b.field;
  const [first, second] = [a.fieldLabel ?? a.label, b.fieldLabel ?? b.label];
  if (a.label === b.label || a.label === second || first === b.label) return true;
  return first === second || (a.field === b.field && (first === a.field || second === b.field));
}

/** Whether a rule or restriction that gives this name means the filter. */
export function isNamed(filter: StoredFilter, name: string): boolean {
  return filter.label === name || filter.fieldLabel === name || filter.field === name;
}

/** The filters that reach visuals. */
export function enabled(filters: Filters): StoredFilter[] {
  return filters.filter((filter) => !filter.disabled);
}

/** Adds a filter in the place of those it replaces. A repeat keeps the first one and its sender. */
export function upsert(filters: Filters, filter: StoredFilter): Filters {
  const first = filters.find((held) => replaces(filter, held));
  if (!first) return [...filters, filter];
  if (isEqual(contentOf(first), contentOf({ ...first, ...filter }))) return filters;
  return filters.flatMap((held) => (held === first ? filter : replaces(filter, held) ? [] : held));
}

function contentOf(filter: StoredFilter): unknown {
  const { label, operation, values, granularity, oneTimeUnit, disabled } = filter;
  return [label, operation, values, granularity, oneTimeUnit, disabled];
}
