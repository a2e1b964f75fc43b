import { findStore, parseWhere, type StoreCondition, type StoreSchema } from '@imkit/datastore';
import { ImkitError, quote } from '@imkit/engine';
import { pastLimit, type Limits } from '../limits';
import type { Context } from './context';
import { parseWith } from './parse-with';
import type { JsonObject, Restrictable } from './service';

/**
 * The condition for a client's `where` and the restrictions of hooks. The client's part is read
 * against the fields that they may see, so to it a hidden field is an unknown one.
 */
export function selectionOf(
  { datastore, limits }: Context,
  shown: StoreSchema,
  { where = {}, restrictions = [] }: { readonly where?: JsonObject | undefined } & Restrictable,
): StoreCondition {
  const asked = parseWith(
    datastore.conditions,
    () => ({}),
    (custom) => parseWhere(shown, where, custom),
  );
  if (termsOf(asked, limits) > limits.maxTerms) throw pastLimit('maxTerms', limits);
  if (restrictions.length === 0) return asked;
  try {
    const store = findStore(datastore.schema, shown.name);
    const added = restrictions.map((each) => parseWhere(store, each, datastore.conditions));
    return { kind: 'and', conditions: [...added, asked] };
  } catch (cause) {
    const message = `A hook gave bad restrictions for the store ${quote(shown.name)}. Correct them.`;
    throw new ImkitError('INVALID_OPTION', message, { cause });
  }
}

function termsOf(condition: StoreCondition, limits: Limits): number {
  if (condition.kind === 'in' && condition.values.length > limits.maxFilterValues) {
    throw pastLimit('maxFilterValues', limits);
  }
  if ('field' in condition) return 1;
  const parts = condition.kind === 'not' ? [condition.condition] : condition.conditions;
  return parts.reduce((total, part) => total + termsOf(part, limits), 1);
}
