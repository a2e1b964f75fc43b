import { ImkitError, quote } from '../error';
import type { FilterInput } from './filter';
import { toFilter } from './to-filter';

/** A filter, or filters nested with `and`, `or` and `not`. It is plain data. */
export type Where =
  | FilterInput
  | { readonly and: readonly Where[] }
  | { readonly or: readonly Where[] }
  | { readonly not: Where };

/** Keeps rows that pass all of the filters. */
export function and(...filters: readonly Where[]): Where {
  return { and: filters };
}

/** Keeps rows that pass any of the filters. */
export function or(...filters: readonly Where[]): Where {
  return { or: filters };
}

/** Keeps exactly the rows that a filter drops, including those dropped because a field is null. */
export function not(filter: Where): Where {
  return { not: filter };
}

/** Whether this is a single filter rather than an `and`, `or` or `not`. */
export function isFilter(where: Where): where is FilterInput {
  const nests = typeof where === 'object' && (where as Where | null) !== null;
  return !nests || !('and' in where || 'or' in where || 'not' in where);
}

/** The direct operands of an `and`, `or` or `not`. */
export function partsOf(where: Exclude<Where, FilterInput>): readonly Where[] {
  const parts = 'not' in where ? [where.not] : 'and' in where ? where.and : where.or;
  if (Array.isArray(parts) && Object.keys(where).length === 1) return parts as readonly Where[];
  const message = `${quote(where)} is not a filter. Write and(a, b), or(a, b) or not(a).`;
  throw new ImkitError('INVALID_FILTER', message);
}

/** The names of the fields that a filter tests. */
export function fieldsOf(where: Where): string[] {
  return isFilter(where) ? [toFilter(where).field] : partsOf(where).flatMap(fieldsOf);
}

/** Flattens top-level `and`s into one list, so that each filter can be handled separately. */
export function conjuncts(filters: readonly Where[]): Where[] {
  return filters.flatMap((where) =>
    !isFilter(where) && 'and' in where ? conjuncts(partsOf(where)) : where,
  );
}
