import { findStore, parseWhere, type StoreCondition, type StoreSchema } from '@imkit/datastore';
import { ImkitError, quote } from '@imkit/engine';
import { limitError, type Limits } from '../limits/limits';
import type { ServiceContext } from './context';
import { parseWithOperators } from './parse-with-operators';
import type { JsonObject, Restrictable } from './service';

/**
 * Combines a client's `where` with the restrictions that hooks added. The `where` is parsed against
 * the visible fields only, so a hidden field is reported as unknown.
 */
export function rowCondition(
  { datastore, limits }: ServiceContext,
  visibleSchema: StoreSchema,
  { where = {}, restrictions = [] }: { readonly where?: JsonObject | undefined } & Restrictable,
): StoreCondition {
  const requested = parseWithOperators(
    datastore.conditions,
    () => ({}),
    (custom) => parseWhere(visibleSchema, where, custom),
  );
  if (countTerms(requested, limits) > limits.maxTerms) throw limitError('maxTerms', limits);
  if (restrictions.length === 0) return requested;
  try {
    const store = findStore(datastore.schema, visibleSchema.name);
    const added = restrictions.map((each) => parseWhere(store, each, datastore.conditions));
    return { kind: 'and', conditions: [...added, requested] };
  } catch (cause) {
    const message = `A hook gave bad restrictions for the store ${quote(visibleSchema.name)}. Correct them.`;
    throw new ImkitError('INVALID_OPTION', message, { cause });
  }
}

function countTerms(condition: StoreCondition, limits: Limits): number {
  if (condition.kind === 'in' && condition.values.length > limits.maxFilterValues) {
    throw limitError('maxFilterValues', limits);
  }
  if ('field' in condition) return 1;
  const parts = condition.kind === 'not' ? [condition.condition] : condition.conditions;
  return parts.reduce((total, part) => total + countTerms(part, limits), 1);
}
