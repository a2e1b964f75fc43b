import {
  calendarOf,
  checkKeys,
  filterMatcher,
  ImkitError,
  isNumeric,
  isoTime,
  isTime,
  quote,
  tableFields,
  type Calendar,
  type Clock,
  type Source,
  type Value,
} from '@imkit/engine';
import type { MappedFilter } from '../filter/cross-source';
import type { StoredFilter } from '../filter/stored-filter';
import { timeOf } from '../filter/time-window';
import { isList, isRecord } from '../plain-data';
import type { SourceReader } from '../source-resolver';

/** A filter that must be applied before a visual runs its query. */
export interface FilterRequirement {
  /** The filter's label, or its field's name. */
  readonly filter: string;
  /** Values that the filter must all select. */
  readonly with?: readonly Value[] | undefined;
  /** Values of which the filter must select at least one. */
  readonly withAny?: readonly Value[] | undefined;
  /** Further requirements that must all be met too. */
  readonly andFilters?: readonly FilterRequirement[] | undefined;
}

const LISTS = ['with', 'withAny', 'andFilters'];

/** Throws if the requirements are malformed. */
export function checkRequirements(id: string, requirements: unknown): void {
  const where = `onlyWithFilters of visual ${quote(id)}`;
  const fail = (value: unknown): never => {
    const message = `${quote(value)} does not belong in ${where}. Write [{ filter: "Label" }], with arrays as ${LISTS.join(', ')}.`;
    throw new ImkitError('INVALID_RESTRICTION', message);
  };
  for (const each of isList(requirements) ? requirements : fail(requirements)) {
    if (!isRecord(each) || typeof each['filter'] !== 'string') return fail(each);
    checkKeys(each, ['filter', ...LISTS], 'INVALID_RESTRICTION', where);
    if (!LISTS.every((key) => isList(each[key] ?? []))) fail(each);
    checkRequirements(id, each['andFilters'] ?? []);
  }
}

/** Whether the filters that reach a visual meet a requirement. An empty list counts as met. */
export function meetsRequirements(
  requirements: readonly FilterRequirement[],
  reaching: readonly MappedFilter[],
  source: Source,
  sources: SourceReader,
): boolean {
  const isMet = (requirement: FilterRequirement): boolean => {
    const { filter: name, with: all = [], withAny: any, andFilters = [] } = requirement;
    const filters = reaching.flatMap(({ stored, mapped }): TypedFilter | [] => {
      if (sources.refersTo(name, stored)) return stored;
      const field = source.fields.get(mapped.field);
      return field?.name === name || field?.label === name ? { ...mapped, type: field.type } : [];
    });
    const has = (value: Value): boolean =>
      filters.some(({ operation }) => operation !== 'NOT IN') &&
      filters.every((filter) => keeps(filter, value, sources.calendar));
    return (
      filters.length > 0 && all.every(has) && (any?.some(has) ?? true) && andFilters.every(isMet)
    );
  };
  return requirements.length === 0 || requirements.some(isMet);
}

type TypedFilter = Pick<StoredFilter, 'field' | 'operation' | 'values' | 'type'>;

/** Whether a filter keeps a value, however each of them is spelled. */
function keeps(filter: TypedFilter, value: Value, calendar: Calendar & Clock): boolean {
  const { field: name, type } = filter;
  const matches = filterMatcher(filter, tableFields('', { columns: [{ name, type }] }), calendar);
  if (value === null) return matches(null);
  if (isTime(type)) {
    const time = timeOf(value, calendarOf(type, calendar));
    return !Number.isNaN(time) && matches(isoTime(time));
  }
  // An integer too large for a number stays text.
  const isNumber = isNumeric(type) && String(Number(value)) === value;
  return matches(type === 'string' ? String(value) : isNumber ? Number(value) : value);
}

/** The default message of a visual that is waiting for required filters. */
export function requirementMessage(requirements: readonly FilterRequirement[]): string {
  return `Filter by ${requirements.map(describeRequirement).join(' or ')} to see this.`;
}

function describeRequirement(requirement: FilterRequirement): string {
  const { filter, with: all = [], withAny: any = [], andFilters = [] } = requirement;
  const values = [all.join(' and '), any.join(' or ')].filter(Boolean).join(', and ');
  return [values ? `${filter} (${values})` : filter, ...andFilters.map(describeRequirement)].join(
    ' and ',
  );
}
