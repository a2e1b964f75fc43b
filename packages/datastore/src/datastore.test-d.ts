// The compiler runs these: `npm run typecheck`.
import { expectTypeOf } from 'vitest';
import { createDatastore, type Branch, type Datastore, type Transaction } from '.';

const datastore = await createDatastore({
  stores: {
    sales: {
      fields: {
        id: 'int',
        city: 'string',
        amount: { type: 'double', nullable: true },
        units: 'long',
        day: 'date',
        history: { type: 'double', vector: true },
      },
      key: ['id'],
      onDuplicate(row, previous) {
        expectTypeOf(previous).toEqualTypeOf<Sale>();
        return row.id > previous.id ? row : null;
      },
    },
    prices: {
      fields: { sku: 'string', day: 'date', version: 'int' },
      key: ['sku', 'day'],
      onDuplicate: {
        inStore: (row, previous) => ({ ...row, version: previous.version + 1 }),
        inTransaction: 'throw',
      },
    },
    log: { fields: { text: 'string' } },
  },
});

interface Sale {
  id: number;
  city: string;
  amount: number | null;
  units: number | string;
  day: string;
  history: number[];
}

expectTypeOf(await datastore.get('sales', { id: 1 })).toEqualTypeOf<Sale | undefined>();
expectTypeOf(await datastore.branch('b').query('sales')).toEqualTypeOf<Sale[]>();
expectTypeOf(await datastore.query('sales', { select: ['city'], orderBy: ['id'] })).toEqualTypeOf<
  { city: string }[]
>();
// @ts-expect-error There is no such store.
await datastore.query('sale');
// @ts-expect-error There is no such field.
await datastore.query('sales', { select: ['town'] });
// @ts-expect-error The key is a number.
await datastore.get('sales', { id: 'one' });
expectTypeOf(await datastore.get('sales', 1)).toEqualTypeOf<Sale | undefined>();
// @ts-expect-error The key has two fields.
await datastore.get('prices', 'tea');

const outcome = await datastore.transaction(async (tx) => {
  await tx.add('sales', [
    { id: 1 },
    { id: 2, units: 5n, day: new Date(), history: new Float64Array(2) },
  ]);
  await tx.add('log', [{}]);
  // @ts-expect-error The key has no default.
  await tx.add('sales', [{ city: 'Paris' }]);
  // @ts-expect-error A city is text.
  await tx.add('sales', [{ id: 1, city: 75 }]);
  expectTypeOf(tx).toExtend<Transaction>();
  return tx.update('sales', { set: (row) => ({ amount: (row.amount ?? 0) * 2 }) });
});
expectTypeOf(outcome).toEqualTypeOf<number>();

// Code that serves any datastore takes a typed one.
export const untyped: [Datastore, Branch] = [datastore, datastore.branch('b')];
