import { didYouMean, ImkitError, quote, type Comparison } from '@imkit/engine';
import { isRecord, shown, valueOf } from '../row/value';
import { findField, namesOf, typeText, type FieldSchema, type StoreSchema } from '../schema/schema';
import type { CustomCondition, StoreCondition } from './condition';

interface Scope {
  readonly store: StoreSchema;
  readonly custom: Readonly<Record<string, CustomCondition>>;
  /** The custom operators whose results are being read. */
  readonly expanding: readonly string[];
  readonly depth: number;
}

const COMPARISONS = new Map<string, Comparison>([
  ['$gt', '>'],
  ['$gte', '>='],
  ['$lt', '<'],
  ['$lte', '<='],
]);
const LOGICAL = ['$and', '$or', '$not'];
const CORE = ['$eq', '$in', '$like', ...COMPARISONS.keys(), ...LOGICAL];
/** The nearest name to each of these means its opposite, and so would be a harmful hint. */
const NEGATIONS = new Map([
  ['$ne', '$eq'],
  ['$nin', '$in'],
]);
const MAX_DEPTH = 64;

/**
 * Checks a `where` against a store, and expands its custom operators. Errors name only the fields
 * of the store as it is given.
 */
export function parseWhere(
  store: StoreSchema,
  where: unknown = {},
  custom: Scope['custom'] = {},
): StoreCondition {
  return all(partsOf(where, undefined, { store, custom, expanding: [], depth: 0 }));
}

function all(conditions: StoreCondition[]): StoreCondition {
  return conditions.length === 1 ? conditions[0]! : { kind: 'and', conditions };
}

/** A condition for each entry: of fields or, under a field, of operators. */
function partsOf(input: unknown, field: FieldSchema | undefined, outer: Scope): StoreCondition[] {
  if (outer.depth > MAX_DEPTH) refuse(`A condition may nest ${MAX_DEPTH} levels deep at most.`);
  const scope = { ...outer, depth: outer.depth + 1 };
  if (!isRecord(input)) {
    if (field) return [test(field, '$eq', input, scope)];
    refuse(`A condition is an object such as { "id": 1 }, not ${quote(input)}.`);
  }
  const entries = Object.entries(input);
  if (field && entries.length === 0) refuse(`The condition on ${quote(field.name)} is empty.`);
  return entries.map(([key, operand]) => {
    if (LOGICAL.includes(key)) return logical(key, operand, field, scope);
    if (field) return test(field, key, operand, scope);
    if (key.startsWith('$') && !namesOf(scope.store.fields).includes(key)) {
      const message = `Expected a field, $and, $or or $not, but found ${quote(key)}. Other operators go under a field, as in { "id": { "$gt": 1 } }.`;
      throw new ImkitError('UNKNOWN_OPERATION', message);
    }
    return all(partsOf(operand, findField(scope.store, key), scope));
  });
}

function logical(
  operator: string,
  operand: unknown,
  field: FieldSchema | undefined,
  scope: Scope,
): StoreCondition {
  if (operator === '$not') return { kind: 'not', condition: all(partsOf(operand, field, scope)) };
  const conditions = Array.isArray(operand)
    ? operand.map((part) => all(partsOf(part, field, scope)))
    : partsOf(operand, field, scope);
  return { kind: operator === '$or' ? 'or' : 'and', conditions };
}

function test(
  schema: FieldSchema,
  operator: string,
  operand: unknown,
  scope: Scope,
): StoreCondition {
  const { name: field } = schema;
  const { custom, expanding } = scope;
  if (Object.hasOwn(custom, operator) && !expanding.includes(operator)) {
    const where = custom[operator]!(field, operand, schema);
    return all(partsOf(where, undefined, { ...scope, expanding: [...expanding, operator] }));
  }
  const needs = (what: string): never => refuse(`${operator} on ${quote(field)} needs ${what}.`);
  const comparison = COMPARISONS.get(operator);
  if (comparison) {
    if (schema.vector) needs('a field that is not a vector');
    if (operand === null) needs('a value. Find nulls with { "$eq": null }');
    return { kind: 'compare', field, comparison, value: valueOf(schema, operand) };
  }
  switch (operator) {
    case '$eq':
      return { kind: 'in', field, values: [valueOf(schema, operand)] };
    case '$in':
      if (!Array.isArray(operand)) return needs(`a list, not ${quote(operand)}`);
      return { kind: 'in', field, values: Array.from(operand, (each) => valueOf(schema, each)) };
    case '$like':
      if (typeof operand !== 'string') return needs(`a pattern as text, not ${shown(operand)}`);
      // An operator of the user's may match the text of any type.
      if (schema.vector || (schema.type !== 'string' && expanding.length === 0)) {
        needs(`a string field, and this is of type ${typeText(schema)}`);
      }
      return { kind: 'like', field, pattern: operand };
    default: {
      const opposite = NEGATIONS.get(operator);
      const hint = opposite
        ? ` Write { "$not": { "${opposite}": … } }.`
        : didYouMean(operator, [...CORE, ...Object.keys(custom)]);
      const message = `Unknown operator ${quote(operator)} on ${quote(field)}.${hint}`;
      throw new ImkitError('UNKNOWN_OPERATION', message);
    }
  }
}

function refuse(message: string): never {
  throw new ImkitError('INVALID_FILTER', message);
}
