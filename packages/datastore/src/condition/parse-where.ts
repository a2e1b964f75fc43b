import { didYouMean, ImkitError, quote, type Comparison } from '@imkit/engine';
import { isRecord, formatInput, normalizeValue } from '../row/value';
import { findField, namesOf, typeText, type FieldSchema, type StoreSchema } from '../schema/schema';
import type { CustomCondition, StoreCondition } from './condition';

interface ParseState {
  readonly store: StoreSchema;
  readonly custom: Readonly<Record<string, CustomCondition>>;
  /** The custom operators that are being expanded, so that none expands recursively. */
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
const BUILT_IN = ['$eq', '$in', '$like', ...COMPARISONS.keys(), ...LOGICAL];
/** Unsupported operators whose closest spelling means the opposite, so must not be suggested. */
const NEGATIONS = new Map([
  ['$ne', '$eq'],
  ['$nin', '$in'],
]);
const MAX_DEPTH = 64;

/**
 * Validates a `where` against a store, and expands its custom operators. Errors mention only the
 * fields in `store`, so a caller can hide fields by leaving them out.
 */
export function parseWhere(
  store: StoreSchema,
  where: unknown = {},
  custom: ParseState['custom'] = {},
): StoreCondition {
  return all(parseEntries(where, undefined, { store, custom, expanding: [], depth: 0 }));
}

function all(conditions: StoreCondition[]): StoreCondition {
  return conditions.length === 1 ? conditions[0]! : { kind: 'and', conditions };
}

/** Parses each entry of an object. Its keys are fields or, under a field, operators. */
function parseEntries(
  input: unknown,
  field: FieldSchema | undefined,
  outer: ParseState,
): StoreCondition[] {
  if (outer.depth > MAX_DEPTH) refuse(`A condition may nest ${MAX_DEPTH} levels deep at most.`);
  const state = { ...outer, depth: outer.depth + 1 };
  if (!isRecord(input)) {
    if (field) return [parseOperator(field, '$eq', input, state)];
    refuse(`A condition is an object such as { "id": 1 }, not ${quote(input)}.`);
  }
  const entries = Object.entries(input);
  if (field && entries.length === 0) refuse(`The condition on ${quote(field.name)} is empty.`);
  return entries.map(([key, operand]) => {
    if (LOGICAL.includes(key)) return parseLogical(key, operand, field, state);
    if (field) return parseOperator(field, key, operand, state);
    if (key.startsWith('$') && !namesOf(state.store.fields).includes(key)) {
      const message = `Expected a field, $and, $or or $not, but found ${quote(key)}. Other operators go under a field, as in { "id": { "$gt": 1 } }.`;
      throw new ImkitError('UNKNOWN_OPERATION', message);
    }
    return all(parseEntries(operand, findField(state.store, key), state));
  });
}

function parseLogical(
  operator: string,
  operand: unknown,
  field: FieldSchema | undefined,
  state: ParseState,
): StoreCondition {
  if (operator === '$not')
    return { kind: 'not', condition: all(parseEntries(operand, field, state)) };
  const conditions = Array.isArray(operand)
    ? operand.map((part) => all(parseEntries(part, field, state)))
    : parseEntries(operand, field, state);
  return { kind: operator === '$or' ? 'or' : 'and', conditions };
}

function parseOperator(
  schema: FieldSchema,
  operator: string,
  operand: unknown,
  state: ParseState,
): StoreCondition {
  const { name: field } = schema;
  const { custom, expanding } = state;
  if (Object.hasOwn(custom, operator) && !expanding.includes(operator)) {
    const where = custom[operator]!(field, operand, schema);
    return all(parseEntries(where, undefined, { ...state, expanding: [...expanding, operator] }));
  }
  const needs = (what: string): never => refuse(`${operator} on ${quote(field)} needs ${what}.`);
  const comparison = COMPARISONS.get(operator);
  if (comparison) {
    if (schema.vector) needs('a field that is not a vector');
    if (operand === null) needs('a value. Find nulls with { "$eq": null }');
    return { kind: 'compare', field, comparison, value: normalizeValue(schema, operand) };
  }
  switch (operator) {
    case '$eq':
      return { kind: 'in', field, values: [normalizeValue(schema, operand)] };
    case '$in':
      if (!Array.isArray(operand)) return needs(`a list, not ${quote(operand)}`);
      return {
        kind: 'in',
        field,
        values: Array.from(operand, (each) => normalizeValue(schema, each)),
      };
    case '$like':
      if (typeof operand !== 'string')
        return needs(`a pattern as text, not ${formatInput(operand)}`);
      // A custom operator may apply $like to the text of any type.
      if (schema.vector || (schema.type !== 'string' && expanding.length === 0)) {
        needs(`a string field, and this is of type ${typeText(schema)}`);
      }
      return { kind: 'like', field, pattern: operand };
    default: {
      const opposite = NEGATIONS.get(operator);
      const hint = opposite
        ? ` Write { "$not": { "${opposite}": … } }.`
        : didYouMean(operator, [...BUILT_IN, ...Object.keys(custom)]);
      const message = `Unknown operator ${quote(operator)} on ${quote(field)}.${hint}`;
      throw new ImkitError('UNKNOWN_OPERATION', message);
    }
  }
}

function refuse(message: string): never {
  throw new ImkitError('INVALID_FILTER', message);
}
