import { checkKeys, ImkitError, quote, type Value } from '@imkit/engine';
import { enabled, isNamed, type Filters } from '../filter/stored-filter';
import { isList, isRecord } from '../plain-data';

/** A filter that must be there before a visual runs its query. */
export interface FilterRequirement {
  /** The filter's label, or its field's name. */
  readonly filter: string;
  /** Values that must all be in the filter. */
  readonly with?: readonly Value[] | undefined;
  /** Values of which one must be in the filter. */
  readonly withAny?: readonly Value[] | undefined;
  /** Further requirements that must all hold too. */
  readonly andFilters?: readonly FilterRequirement[] | undefined;
}

const LISTS = ['with', 'withAny', 'andFilters'];

/** Refuses requirements of the wrong shape. */
export function checkRequirements(id: string, requirements: unknown): void {
  const where = `onlyWithFilters of visual ${quote(id)}`;
  const refuse = (value: unknown): never => {
    const message = `${quote(value)} does not belong in ${where}. Write [{ filter: "Label" }], with arrays as ${LISTS.join(', ')}.`;
    throw new ImkitError('INVALID_RESTRICTION', message);
  };
  for (const each of isList(requirements) ? requirements : refuse(requirements)) {
    if (!isRecord(each) || typeof each['filter'] !== 'string') return refuse(each);
    checkKeys(each, ['filter', ...LISTS], 'INVALID_RESTRICTION', where);
    if (!LISTS.every((key) => isList(each[key] ?? []))) refuse(each);
    checkRequirements(id, each['andFilters'] ?? []);
  }
}

/** Whether any one of the requirements holds. With none, nothing is required. */
export function meetsRequirements(
  requirements: readonly FilterRequirement[],
  filters: Filters,
): boolean {
  return requirements.length === 0 || requirements.some((each) => holds(each, enabled(filters)));
}

function holds(requirement: FilterRequirement, filters: Filters): boolean {
  const { with: all = [], withAny: any, andFilters = [] } = requirement;
  const isThere = filters.some((filter) => {
    const has = (value: Value): boolean =>
      filter.operation !== 'NOT IN' && filter.values.includes(value);
    return isNamed(filter, requirement.filter) && all.every(has) && (any?.some(has) ?? true);
  });
  return isThere && andFilters.every((each) => holds(each, filters));
}

/** What a visual says while it waits for its filters, unless it has a message of its own. */
export function requirementMessage(requirements: readonly FilterRequirement[]): string {
  return `Filter by ${requirements.map(inWords).join(' or ')} to see this.`;
}

function inWords(requirement: FilterRequirement): string {
  const { filter, with: all = [], withAny: any = [], andFilters = [] } = requirement;
  const values = [all.join(' and '), any.join(' or ')].filter(Boolean).join(', and ');
  return [values ? `${filter} (${values})` : filter, ...andFilters.map(inWords)].join(' and ');
}
