import { expect, it } from 'vitest';
import { failure } from '../../test/open';
import { SHOP } from '../../test/shop';
import { createDatastore, type DatastoreOptions } from '..';
import { parseSchema } from './parse-schema';
import { tableReferences } from './table-references';

const store = (description: object) => ({
  stores: { t: { fields: { a: 'int' }, ...description } },
});
const field = (a: unknown) => store({ fields: { a } });
const link = (from: string, to: string, on: Record<string, string> = { a: 'a' }) => ({
  from,
  to,
  on,
});
const three = { fields: { a: 'int', b: 'int', s: 'string' } } as const;
const linked = <References>(references: References) => ({
  stores: { x: three, y: three, z: three },
  references,
});

it.each([
  [{}, 'needs its stores'],
  [store({ fields: {} }), 'needs fields'],
  [store({ keys: ['a'] }), 'Did you mean "key"?'],
  [store({ key: 'a' }), 'must be lists'],
  [store({ key: ['A'] }), 'unknown field "A". Did you mean "a"?'],
  [store({ indexes: [['a', 'a']] }), 'twice'],
  [store({ indexes: [[]] }), 'at least one field'],
  [store({ fields: { a: { type: 'int', vector: true } }, key: ['a'] }), 'cannot hold the vector'],
  [store({ onDuplicate: 'keep' }), 'Give the store a key'],
  [store({ key: ['a'], onDuplicate: { inStore: 'skip' } }), 'is "skip"'],
  [field('integer'), 'unknown type "integer"'],
  [field({ type: 'string', vector: true }), 'vector of string'],
  [field({ type: 'int', default: 1.5 }), 'bad default'],
  [field({ type: 'int', default: null }), 'bad default'],
  [field({ type: 'decimal', scale: 19 }), 'from 0 to 18'],
  [linked({ r: link('x', 'w') }), 'unknown store "w"'],
  [linked({ r: link('x', 'y', { a: 's' }) }), 'same type'],
  [linked({ r: link('x', 'x') }), 'cycle: "x" → "x"'],
  [linked({ p: link('x', 'y'), q: link('y', 'z'), r: link('z', 'y') }), '"y" → "z" → "y"'],
  [linked({ p: link('x', 'y'), q: link('x', 'y') }), '"p" and "q" link the same fields'],
])('refuses a bad description: %j', async (options, message) => {
  await expect(createDatastore(options as DatastoreOptions)).rejects.toMatchObject(
    failure('INVALID_SCHEMA', message),
  );
});

it('indexes keys and both ends of references', () => {
  expect(parseSchema(SHOP).stores.map(({ indexes }) => indexes)).toEqual([
    [
      { fields: ['id'], unique: true },
      { fields: ['productId'], unique: false },
    ],
    [
      { fields: ['id'], unique: true },
      { fields: ['makerCode'], unique: false },
    ],
    [{ fields: ['code'], unique: true }],
  ]);
});

it('leaves the owner without an index when asked', () => {
  const { stores } = parseSchema(linked({ r: { ...link('x', 'y'), dontIndexOwner: true } }));
  expect(stores.map(({ indexes }) => indexes.length)).toEqual([0, 1, 0]);
});

it('names a look-up by its path when two paths lead to it', () => {
  const schema = parseSchema(
    linked({ buyer: link('x', 'y'), seller: link('x', 'y', { b: 'a' }), home: link('y', 'z') }),
  );
  expect(tableReferences(schema, 'x')).toEqual({
    buyer: { table: 'y', on: { a: 'a' } },
    'buyer.home': { table: 'z', on: { 'buyer.a': 'a' } },
    seller: { table: 'y', on: { b: 'a' } },
    'seller.home': { table: 'z', on: { 'seller.a': 'a' } },
  });
});
