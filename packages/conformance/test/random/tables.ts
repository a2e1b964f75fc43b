import fc from 'fast-check';
import { table, type ColumnType } from '../../src';
import { VALUES } from './values';

const TYPES = Object.keys(VALUES) as ColumnType[];
export const LOOKUP: Record<string, ColumnType> = {
  key: 'integer',
  name: 'string',
  price: 'decimal',
};

/** The fields of the random source: one named for each type, and those of a look-up. */
export const FIELDS: Record<string, ColumnType> = {
  ...Object.fromEntries(TYPES.map((type) => [type, type])),
  'lookup.name': 'string',
  'lookup.price': 'decimal',
};

export const JOINS = { lookup: { on: { integer: 'key' } } };

function cell(type: ColumnType) {
  const missing = type === 'number' ? [null, 'NaN', 'Infinity'] : [null];
  return fc.oneof({ weight: 5, arbitrary: VALUES[type] }, fc.constantFrom(...missing));
}

const row = (types: ColumnType[]) => fc.tuple(...types.map(cell));

export const tables = fc.record({
  t: fc
    .array(row(TYPES), { maxLength: 40, size: 'max' })
    .map((rows) => table(Object.fromEntries(TYPES.map((type) => [type, type])), ...rows)),
  lookup: fc
    .uniqueArray(row(Object.values(LOOKUP)), {
      selector: ([key]) => key,
      maxLength: 20,
      size: 'max',
    })
    .map((rows) => table(LOOKUP, ...rows)),
});
