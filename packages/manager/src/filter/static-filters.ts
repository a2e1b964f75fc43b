import { toFilter, type FilterInput } from '@imkit/engine';

/** A filter that a visual always has, and that can shut out the manager's filters on its field. */
export interface StaticFilter extends FilterInput {
  /**
   * True, the default, shuts out only filters with the same operation, unless that is `NOT IN`.
   * False shuts out every filter on the field.
   */
  readonly coexistent?: boolean | undefined;
}

/** Whether a static filter shuts a filter out. */
export function isShutOut(filter: FilterInput, staticFilters: readonly StaticFilter[]): boolean {
  return staticFilters.some((fixed) => {
    if (fixed.field !== filter.field) return false;
    const { operation } = toFilter(fixed);
    const isSame = operation === toFilter(filter).operation;
    return fixed.coexistent === false || (isSame && operation !== 'NOT IN');
  });
}
