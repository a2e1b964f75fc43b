import { didYouMean, quote } from '@imkit/engine';
import { namesOf, type FieldSchema, type StoreSchema } from '../schema/schema';
import { codecOf, type Cell } from './codec';
import type { StoreRow } from './row';
import { RowError } from './row-error';
import { cellOf, isRecord, problemOf } from './value';

/** Reads a value, or a row, that came at some position. It throws a `RowError` for a bad one. */
export type Read<Result> = (input: unknown, row: number) => Result;

/** Reads the values of one field. What is missing takes the default, and so does a barred null. */
export function cellReader({ name: store }: StoreSchema, field: FieldSchema): Read<Cell> {
  const codec = codecOf(field);
  const fallback = field.default === undefined ? undefined : cellOf(field, field.default);
  return (input, row) => {
    if (input === null && field.nullable) return null;
    const isMissing = input === null || input === undefined;
    const cell = isMissing ? fallback : codec.read(input);
    if (cell !== undefined) return cell;
    const problem = isMissing
      ? 'It is part of the key, and needs a value.'
      : problemOf(field, input);
    throw new RowError({ store, row, field: field.name }, problem);
  };
}

/** Reads row objects as cells, in the order of the store's fields. */
export function rowReader(store: StoreSchema): Read<Cell[]> {
  const known = new Set(namesOf(store.fields));
  const fields = store.fields.map((field) => ({
    name: field.name,
    read: cellReader(store, field),
    // Every object seems to have a field named "constructor".
    isInherited: field.name in Object.prototype,
  }));
  return (input, row) => {
    if (!isRecord(input)) {
      throw new RowError({ store: store.name, row }, `It must be an object, not ${quote(input)}.`);
    }
    for (const name in input) if (!known.has(name)) throw unknownField(store, row, name);
    return fields.map(({ name, read, isInherited }) =>
      read(isInherited && !Object.hasOwn(input, name) ? undefined : input[name], row),
    );
  };
}

export function unknownField({ name, fields }: StoreSchema, row: number, field: string): RowError {
  const problem = `The store has no such field.${didYouMean(field, namesOf(fields))}`;
  return new RowError({ store: name, row, field }, problem);
}

/** Makes row objects of the cells of some fields. Any further cells are passed over. */
export function rowWriter(fields: readonly FieldSchema[]): (cells: readonly Cell[]) => StoreRow {
  const codecs = fields.map(codecOf);
  return (cells) => {
    const row: StoreRow = {};
    for (const [i, { name }] of fields.entries()) {
      const cell = cells[i] ?? null;
      row[name] = cell === null ? null : codecs[i]!.write(cell);
    }
    return row;
  };
}
