import { didYouMean, quote } from '@imkit/engine';
import { namesOf, type FieldSchema, type StoreSchema } from '../schema/schema';
import { codecOf, type EncodedCell } from './codec';
import type { StoreRow } from './row';
import { RowError } from './row-error';
import { encodeValue, isRecord, invalidValueMessage } from './value';

/** Encodes a value or a row. Bad input throws a `RowError` that names the position `row`. */
export type Encoder<Result> = (input: unknown, row: number) => Result;

/**
 * Encodes one field's values. Missing values, and nulls in a non-nullable field, get the default.
 */
export function cellEncoder(
  { name: store }: StoreSchema,
  field: FieldSchema,
): Encoder<EncodedCell> {
  const codec = codecOf(field);
  const fallback = field.default === undefined ? undefined : encodeValue(field, field.default);
  return (input, row) => {
    if (input === null && field.nullable) return null;
    const isMissing = input === null || input === undefined;
    const cell = isMissing ? fallback : codec.encode(input);
    if (cell !== undefined) return cell;
    const problem = isMissing
      ? 'It is part of the key, and needs a value.'
      : invalidValueMessage(field, input);
    throw new RowError({ store, row, field: field.name }, problem);
  };
}

/** Encodes row objects as cells, in the order of the store's fields. */
export function rowEncoder(store: StoreSchema): Encoder<EncodedCell[]> {
  const known = new Set(namesOf(store.fields));
  const fields = store.fields.map((field) => ({
    name: field.name,
    encode: cellEncoder(store, field),
    // A name such as "constructor" is inherited by every object, so it needs an own-property check.
    isInherited: field.name in Object.prototype,
  }));
  return (input, row) => {
    if (!isRecord(input)) {
      throw new RowError({ store: store.name, row }, `It must be an object, not ${quote(input)}.`);
    }
    for (const name in input) if (!known.has(name)) throw unknownFieldError(store, row, name);
    return fields.map(({ name, encode, isInherited }) =>
      encode(isInherited && !Object.hasOwn(input, name) ? undefined : input[name], row),
    );
  };
}

export function unknownFieldError(
  { name, fields }: StoreSchema,
  row: number,
  field: string,
): RowError {
  const problem = `The store has no such field.${didYouMean(field, namesOf(fields))}`;
  return new RowError({ store: name, row, field }, problem);
}

/** Decodes the cells of some fields into a row object. Extra cells at the end are ignored. */
export function rowDecoder(
  fields: readonly FieldSchema[],
): (cells: readonly EncodedCell[]) => StoreRow {
  const codecs = fields.map(codecOf);
  return (cells) => {
    const row: StoreRow = {};
    for (const [i, { name }] of fields.entries()) {
      const cell = cells[i] ?? null;
      row[name] = cell === null ? null : codecs[i]!.decode(cell);
    }
    return row;
  };
}
