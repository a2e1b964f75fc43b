import { checkKeys, ImkitError, quote, type Value } from '@imkit/engine';
import { enabled, isNamed, type Filters } from '../filter/stored-filter';
import { isList, isRecord } from '../plain-data';

/** A filter that must be applied before a visual runs its query. */
export interface FilterRequirement {
  /** The filter's label, or its field's name. */
  readonly filter: string;
  /** Values that must all be in the filter. */
  readonly with?: readonly Value[] | undefined;
  /** Values of which at least one must be in the filter. */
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

/** Whether at least one requirement is met. An empty list counts as met. */
export function meetsRequirements(
  requirements: readonly FilterRequirement[],
  filters: Filters,
): boolean {
  return requirements.length === 0 || requirements.some((each) => isMet(each, enabled(filters)));
}

function isMet(requirement: FilterRequirement, filters: Filters): boolean {
  const { with: all = [], withAny: any, andFilters = [] } = requirement;
  const hasMatch = filters.some((filter) => {
    const has = (value: Value): boolean =>
      filter.operation !== 'NOT IN' && filter.values.includes(value);
    return isNamed(filter, requirement.filter) && all.every(has) && (any?.some(has) ?? true);
  });
  return hasMatch && andFilters.every((each) => isMet(each, filters));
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
