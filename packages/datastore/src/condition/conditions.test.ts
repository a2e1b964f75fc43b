import { afterAll, expect, it } from 'vitest';
import { failure, openShop } from '../../test/open';
import { SALES, SHOP } from '../../test/shop';
import { createDatastore, findStore, parseWhere, type StoreWhere } from '..';

const datastore = await createDatastore({
  ...SHOP,
  conditions: {
    $between: (field, [from, to]: number[]) => ({ [field]: { $gte: from, $lte: to } }),
  },
});
await datastore.transaction((tx) => tx.add('sales', SALES));
afterAll(() => datastore.close());

const idsOf = (rows: { id: number }[]) => rows.map(({ id }) => id);

it.each<[StoreWhere, number[]]>([
  [{}, [1, 2, 3, 4]],
  [{ city: 'Paris' }, [1, 3]],
  [{ city: { $eq: 'Paris' }, amount: 5 }, [1]],
  [{ amount: null }, [3]],
  [{ amount: { $gt: 5, $lte: 40 } }, [2, 4]],
  [{ amount: { $gte: 5, $lt: 40 } }, [1, 2]],
  [{ amount: { $in: [5, null] } }, [1, 3]],
  [{ id: { $in: [] } }, []],
  [{ id: { $in: [4, 1, 1] }, $and: [{ id: { $in: [1, 2] } }] }, [1]],
  [{ city: { $like: 'i[sc]' } }, [1, 3, 4]],
  [{ city: { $like: '(?i)^l' } }, [2]],
  [{ city: "'; DROP TABLE sales; --" }, []],
  [{ $or: [{ id: 1 }, { id: 2, city: 'Nice' }] }, [1]],
  [{ $or: { id: 1, city: 'Nice' } }, [1, 4]],
  [{ $or: [] }, []],
  [{ $and: { id: 1, city: 'Paris' } }, [1]],
  [{ $not: { amount: { $gt: 5 } } }, [1, 3]],
  [{ amount: { $not: { $in: [5, null] } } }, [2, 4]],
  [{ $not: { $not: { amount: 5 } } }, [1]],
  [{ amount: { $between: [5, 20] } }, [1, 2]],
])('finds the rows of %j', async (where, ids) => {
  expect(idsOf(await datastore.query('sales', { where }))).toEqual(ids);
});

it.each<[unknown, string, string]>([
  [{ town: 1 }, 'UNKNOWN_FIELD', '"town"'],
  [{ id: { $gte_: 1 } }, 'UNKNOWN_OPERATION', 'Did you mean "$gte"?'],
  [{ $gt: 1 }, 'UNKNOWN_OPERATION', 'under a field'],
  [{ id: undefined }, 'INVALID_VALUE', 'undefined'],
  [{ id: 'one' }, 'INVALID_VALUE', 'whole number'],
  [{ id: {} }, 'INVALID_FILTER', 'empty'],
  [{ id: { $in: 1 } }, 'INVALID_FILTER', 'a list'],
  [{ id: { $gt: null } }, 'INVALID_FILTER', 'a value'],
  [{ id: { $like: '1' } }, 'INVALID_FILTER', 'string field'],
  [{ id: 99, city: { $like: '(?=a)' } }, 'INVALID_FILTER', 'RE2'],
  [null, 'INVALID_FILTER', 'an object'],
  [JSON.parse(`${'{"$not":'.repeat(99)}{}${'}'.repeat(99)}`), 'INVALID_FILTER', 'deep'],
])('refuses a bad condition (%#)', async (where, code, message) => {
  await expect(datastore.count('sales', { where: where as StoreWhere })).rejects.toMatchObject(
    failure(code, message),
  );
});

it('lets a custom operator override a core one, and use it', async () => {
  const shop = await openShop({
    conditions: { $like: (field, $like) => ({ [field]: { $like } }) },
  });
  expect(idsOf(await shop.query('sales', { where: { productId: { $like: '[12]$' } } }))).toEqual([
    3, 4,
  ]);
});

it('runs a parsed tree together with a where', async () => {
  const where = { $or: [{ amount: { $between: [1, 30] } }, { $not: { id: 3 } }] };
  const condition = parseWhere(findStore(datastore.schema, 'sales'), where, datastore.conditions);
  expect(idsOf(await datastore.query('sales', { condition, where: { city: 'Paris' } }))).toEqual([
    1,
  ]);
});

it('sorts with nulls last and ties by key, and pages', async () => {
  const byAmount = { field: 'amount', desc: true } as const;
  expect(idsOf(await datastore.query('sales', { orderBy: [byAmount] }))).toEqual([4, 2, 1, 3]);
  expect(
    await datastore.query('sales', { select: ['id'], orderBy: ['city'], offset: 1, limit: 2 }),
  ).toEqual([{ id: 4 }, { id: 1 }]);
  await expect(datastore.query('sales', { limit: -1 })).rejects.toMatchObject(
    failure('INVALID_QUERY'),
  );
});

it('gets a row by its whole key only', async () => {
  expect(await datastore.get('sales', { id: 2 })).toEqual(SALES[1]);
  expect(await datastore.get('sales', { id: 9 })).toBeUndefined();
  await expect(datastore.get('sales', {} as never)).rejects.toMatchObject(
    failure('INVALID_QUERY', '["id"]'),
  );
  await expect(datastore.get('makers', {})).rejects.toMatchObject(
    failure('INVALID_QUERY', 'no key'),
  );
  await expect(datastore.count('sale' as never)).rejects.toMatchObject(
    failure('UNKNOWN_STORE', '"sales"?'),
  );
});

it('gets a row by the bare value of a key of one field', async () => {
  expect([await datastore.get('sales', 2), await datastore.get('sales', 9)]).toEqual([
    SALES[1],
    undefined,
  ]);
});

const circular: unknown[] = [];
circular.push(circular);

it.each<[StoreWhere, string]>([
  [{ city: { $ne: 'Paris' } }, 'Write { "$not": { "$eq": … } }.'],
  [{ city: { $like: /par/i } }, 'a pattern as text, not /par/i'],
  [{ city: circular }, 'an object does not fit'],
])('says what is wrong with a where from another habit (%#)', async (where, message) => {
  await expect(datastore.count('sales', { where })).rejects.toThrow(message);
});

it('refuses operators that are not given by name', async () => {
  await expect(createDatastore({ ...SHOP, conditions: null as never })).rejects.toMatchObject(
    failure('INVALID_OPTION', 'conditions and procedures by name'),
  );
});
