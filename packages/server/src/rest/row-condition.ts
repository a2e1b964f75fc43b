import { findStore, parseWhere, type StoreCondition, type StoreSchema } from '@imkit/datastore';
import { ImkitError, quote } from '@imkit/engine';
import { limitError } from '../limits/limit-error';
import type { Limits } from '../limits/limits';
import type { ServiceContext } from './context';
import { parseWithOperators } from './parse-with-operators';
import { regexSize } from './regex-size';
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
  checkCost(requested, limits);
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

/** Bounds the whole condition, since DuckDB cannot be interrupted while it plans one. */
function checkCost(condition: StoreCondition, limits: Limits): void {
  const terms = termsOf(condition);
  if (terms.length > limits.maxTerms) throw limitError('maxTerms', limits);
  let [values, patterns] = [0, 0];
  for (const term of terms) {
    // A single value is a term like any other.
    if (term.kind === 'in' && term.values.length > 1) values += term.values.length;
    if (term.kind === 'like') patterns += regexSize(term.pattern, limits.maxRegexSize);
    if (values > limits.maxFilterValues) throw limitError('maxFilterValues', limits);
    if (patterns > limits.maxRegexSize) throw limitError('maxRegexSize', limits);
  }
}

function termsOf(condition: StoreCondition): StoreCondition[] {
  if ('field' in condition) return [condition];
  const parts = condition.kind === 'not' ? [condition.condition] : condition.conditions;
  return [condition, ...parts.flatMap(termsOf)];
}
