import { checkKeys, didYouMean, ImkitError, quote } from '@imkit/engine';
import { isRecord, normalizeValue } from '../row/value';
import { findField, namesOf, typeText, type StoreSchema } from '../schema/schema';
import type { Computation, CustomProcedure, Procedure } from './procedure';

type ProcedureParser = (store: StoreSchema, operand: unknown) => Procedure[];

const BUILT_IN = new Map<string, ProcedureParser>([
  ['$set', parseValues],
  ['$copy', parseCopy],
  ['$currentDate', parseCurrentDate],
]);

/**
 * Validates a `set` against a store, and expands its custom procedures. Errors mention only the
 * fields in `store`, so a caller can hide fields by leaving them out.
 */
export function parseSet(
  store: StoreSchema,
  set: unknown,
  custom: Readonly<Record<string, CustomProcedure>> = {},
): Procedure[] {
  const names = namesOf(store.fields);
  if (typeof set === 'function') {
    return [
      { kind: 'compute', reads: names, writes: names, compute: set as Computation['compute'] },
    ];
  }
  if (!isRecord(set) || Object.keys(set).length === 0) {
    refuse(`An update needs something to set, such as { "city": "Paris" }, not ${quote(set)}.`);
  }
  return Object.entries(set).flatMap(([key, operand]): Procedure[] => {
    if (Object.hasOwn(custom, key)) {
      const { [key]: expand, ...others } = custom;
      const result = expand!(operand, store);
      return isComputation(result)
        ? [parseComputation(store, key, result)]
        : parseSet(store, result, others);
    }
    const parse = BUILT_IN.get(key);
    if (parse) return parse(store, operand);
    if (!key.startsWith('$') || names.includes(key)) return parseValues(store, { [key]: operand });
    const hint = didYouMean(key, [...BUILT_IN.keys(), ...Object.keys(custom)]);
    throw new ImkitError('UNKNOWN_OPERATION', `Unknown procedure ${quote(key)}.${hint}`);
  });
}

function isComputation(result: unknown): result is Computation {
  return isRecord(result) && typeof result.compute === 'function';
}

function parseComputation(
  store: StoreSchema,
  name: string,
  { reads, writes, compute }: Computation,
): Procedure {
  const parseFields = (fields: unknown, role: string): string[] =>
    listOf(fields, `The ${role} of ${name}`).map((field) => findField(store, field).name);
  return {
    kind: 'compute',
    reads: parseFields(reads, 'reads'),
    writes: parseFields(writes, 'writes'),
    compute,
  };
}

function parseValues(store: StoreSchema, values: unknown): Procedure[] {
  if (!isRecord(values)) refuse(`$set needs values by field, not ${quote(values)}.`);
  return Object.entries(values).map(([name, input]) => {
    const field = findField(store, name);
    const value = input === null && !field.nullable ? field.default : normalizeValue(field, input);
    if (value === undefined) refuse(`The key field ${quote(name)} cannot be set to null.`);
    return { kind: 'set', field: name, value };
  });
}

function parseCopy(store: StoreSchema, operand: unknown): Procedure[] {
  if (!isRecord(operand) || typeof operand.from !== 'string') {
    refuse(`$copy needs { "from": field, "to": fields }, not ${quote(operand)}.`);
  }
  checkKeys(operand, ['from', 'to'], 'INVALID_QUERY', '$copy');
  const from = findField(store, operand.from);
  // A field that is copied to itself again and again would nest its SQL as deeply.
  return [...new Set(listOf(operand.to, 'The "to" of $copy'))].map((name) => {
    const to = findField(store, name);
    const cannot = `$copy cannot copy ${quote(from.name)} to ${quote(name)}`;
    if (typeText(from) !== typeText(to)) {
      refuse(`${cannot}: their types are ${typeText(from)} and ${typeText(to)}.`);
    }
    if (from.nullable && to.default === undefined) refuse(`${cannot}, a key that cannot be null.`);
    return { kind: 'copy', field: name, from: from.name };
  });
}

function parseCurrentDate(store: StoreSchema, operand: unknown): Procedure[] {
  return listOf(operand, 'The operand of $currentDate').map((name) => {
    const field = findField(store, name);
    if (!['date', 'datetime', 'timestamp'].includes(field.type)) {
      refuse(
        `$currentDate needs a date or a time, and ${quote(name)} is of type ${typeText(field)}.`,
      );
    }
    return { kind: 'currentDate', field: name };
  });
}

function listOf(input: unknown, what: string): string[] {
  const list: unknown[] = [input].flat();
  if (list.every((each) => typeof each === 'string')) return list;
  refuse(`${what} must be a field or a list of fields, not ${quote(input)}.`);
}

function refuse(message: string): never {
  throw new ImkitError('INVALID_QUERY', message);
}
