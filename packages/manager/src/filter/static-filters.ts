import {
  isRange,
  isTextMatch,
  isTime,
  toFilter,
  type FieldType,
  type Filter,
  type FilterInput,
} from '@imkit/engine';
import { hasBothEnds, isPick, kindsOf } from './stored-filter';

/** A filter that always applies to a visual, and can block dashboard filters on its field. */
export interface StaticFilter extends FilterInput {
  /**
   * With true, the default, it blocks only filters that select in the same way, such as a range or
   * a list of values, and none if it is `NOT IN`. With false, it blocks every filter on the field.
   */
  readonly coexistent?: boolean | undefined;
}

/**
 * Whether any of the static filters blocks a filter. `applied` has all the dashboard's filters,
 * since a lower and an upper bound together are a range.
 */
export function isBlockedByStatic(
  filter: FilterInput,
  applied: readonly FilterInput[],
  staticFilters: readonly StaticFilter[],
  type: FieldType | undefined,
): boolean {
  const isOnField = ({ field }: FilterInput): boolean => field === filter.field;
  const statics = staticFilters.filter(isOnField);
  if (statics.length === 0) return false;
  if (statics.some(({ coexistent }) => coexistent === false)) return true;
  const form = formOf(toFilter(filter), applied.filter(isOnField).map(toFilter), type);
  const fixed = statics.map(toFilter);
  return (
    form !== 'NOT IN' &&
    fixed.some((each) => form === formOf(each, fixed, type) || form === formOf(each, [], type))
  );
}

/** How a filter selects rows. Every spelling of one selection has the same form. */
function formOf(filter: Filter, onField: readonly Filter[], type: FieldType | undefined): string {
  const { operation, values } = filter;
  if (operation === 'NOT IN' || isTextMatch(operation)) return operation;
  const isOneValue = isRange(operation) && new Set(values).size === 1;
  if (isPick(filter) || isOneValue) {
    // A list of days or of whole numbers can be written as ranges too.
    return type === 'integer' || (type && isTime(type)) ? 'range' : 'list';
  }
  return hasBothEnds([filter, ...onField]) ? 'range' : kindsOf(filter)[0]!;
}
