import { checkKeys, didYouMean, ImkitError, quote } from '@imkit/engine';
import { codecOf, DECIMAL_DIGITS } from '../row/codec';
import type { ValueInput } from '../row/store-value';
import { isRecord, invalidValueMessage, normalizeValue } from '../row/value';
import type { StoreDescription } from './description';
import { namesOf, type FieldSchema, type StoreSchema } from './schema';
import { STORE_TYPES, type FieldDescription, type StoreType } from './store-shape';

const DEFAULTS: Record<StoreType, ValueInput> = {
  string: 'N/A',
  boolean: false,
  int: 0,
  long: 0,
  double: 0,
  decimal: 0,
  date: '1970-01-01',
  datetime: '1970-01-01',
  timestamp: '1970-01-01',
};

/** Validates a store's description. The result lacks the indexes that references add. */
export function parseStore(name: string, description: StoreDescription): StoreSchema {
  const where = `store ${quote(name)}`;
  checkName(name, 'A store');
  const described = isRecord(description) && isRecord(description.fields) ? description.fields : {};
  if (Object.keys(described).length === 0) {
    refuseSchema(`The ${where} needs fields, such as { fields: { id: 'int' } }.`);
  }
  checkKeys(description, ['fields', 'key', 'indexes', 'onDuplicate'], 'INVALID_SCHEMA', where);
  const { key = [], indexes = [] } = description;
  if (![key, indexes].every(Array.isArray)) {
    refuseSchema(`The key and the indexes of ${where} must be lists, such as ['id'].`);
  }
  const fields = Object.entries(described).map(([field, type]) =>
    parseField(field, isRecord(type) ? (type as FieldDescription) : { type: type as StoreType }, {
      isKey: key.includes(field),
      where: `field ${quote(field)} of ${where}`,
    }),
  );
  const store = { name, fields };
  const unique = key.length > 0 ? [checkIndexFields(store, key, 'The key')] : [];
  return {
    ...store,
    key: [...key],
    indexes: [
      ...unique.map((fields) => ({ fields, unique: true })),
      ...indexes.map((each) => ({
        fields: checkIndexFields(store, [each].flat(), 'An index'),
        unique: false,
      })),
    ],
  };
}

function parseField(
  name: string,
  description: FieldDescription,
  { isKey, where }: { isKey: boolean; where: string },
): FieldSchema {
  checkName(name, 'A field');
  const options = ['type', 'nullable', 'default', 'vector', 'scale'];
  checkKeys(description, options, 'INVALID_SCHEMA', where);
  const { type, nullable = false, vector = false, scale = 2 } = description;
  const refuse = (problem: string): never => refuseSchema(`The ${where} ${problem}`);
  if (!STORE_TYPES.includes(type)) {
    refuse(`has the unknown type ${quote(type)}. Use one of ${STORE_TYPES.join(', ')}.`);
  }
  if (typeof nullable !== 'boolean' || typeof vector !== 'boolean') {
    refuse('needs true or false for nullable and vector.');
  }
  if (vector && !['int', 'long', 'double'].includes(type)) {
    refuse(`is a vector of ${type}. Use int, long or double.`);
  }
  if (description.scale !== undefined && type !== 'decimal')
    refuse('has a scale, but is no decimal.');
  if (!Number.isInteger(scale) || scale < 0 || scale > DECIMAL_DIGITS) {
    refuse(`needs a whole number from 0 to ${DECIMAL_DIGITS} as its scale.`);
  }

  const field = { name, type, nullable, vector, ...(type === 'decimal' && { scale }) };
  // A key field has no implicit default: rows that omitted it would all replace each other.
  const implicitDefault = nullable ? null : isKey ? undefined : vector ? [] : DEFAULTS[type];
  const { default: given = implicitDefault } = description;
  if (given === undefined) return field;
  if (given === null ? !nullable : codecOf(field).encode(given) === undefined) {
    refuse(`has a bad default: ${invalidValueMessage(field, given)}`);
  }
  return { ...field, default: normalizeValue(field, given) };
}

/** Validates the fields of an index or a key, and returns their names. */
export function checkIndexFields(
  store: Pick<StoreSchema, 'name' | 'fields'>,
  names: readonly string[],
  what: string,
): string[] {
  const refuse = (problem: string): never =>
    refuseSchema(`${what} of store ${quote(store.name)} ${problem}`);
  if (names.length === 0) refuse('needs at least one field.');
  return names.map((name, position) => {
    const field = store.fields.find((each) => each.name === name);
    if (!field)
      refuse(`has the unknown field ${quote(name)}.${didYouMean(name, namesOf(store.fields))}`);
    if (field?.vector) refuse(`cannot hold the vector ${quote(name)}.`);
    if (names.indexOf(name) < position) refuse(`has the field ${quote(name)} twice.`);
    return name;
  });
}

export function checkName(name: string, what: string): void {
  if (name === '' || name === '__proto__') refuseSchema(`${what} cannot be named ${quote(name)}.`);
}

export function refuseSchema(message: string): never {
  throw new ImkitError('INVALID_SCHEMA', message);
}
