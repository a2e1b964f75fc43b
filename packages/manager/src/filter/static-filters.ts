import { toFilter, type FilterInput } from '@imkit/engine';

/** A filter that always applies to a visual, and can block dashboard filters on its field. */
export interface StaticFilter extends FilterInput {
  /**
   * With true, the default, it blocks only filters with the same operation, and none if that is
   * `NOT IN`. With false, it blocks every filter on the field.
   */
  readonly coexistent?: boolean | undefined;
}

/** Whether any of the static filters blocks a filter. */
export function isBlockedByStatic(
  filter: FilterInput,
  staticFilters: readonly StaticFilter[],
): boolean {
  return staticFilters.some((fixed) => {
    if (fixed.field !== filter.field) return false;
    const { operation } = toFilter(fixed);
    const isSame = operation === toFilter(filter).operation;
    return fixed.coexistent === false || (isSame && operation !== 'NOT IN');
  });
}
