import { expect, it } from 'vitest';
import { failure, openShop } from '../../test/open';
import type { StoreWhere } from '..';

/** Sales 1 and 2 are of tea, 3 is of cake from an unknown maker, and 4 is of no product. */
async function openStocked() {
  const shop = await openShop();
  await shop.transaction(async (tx) => {
    await tx.add('makers', [{ code: 'a', country: 'India' }]);
    await tx.add('products', [
      { id: 10, name: 'Tea', makerCode: 'a' },
      { id: 11, name: 'Cake', makerCode: 'b' },
    ]);
  });
  return shop;
}

it.each<[StoreWhere, number[]]>([
  [{ 'product.name': 'Tea' }, [1, 2]],
  [{ 'product.name': 'Tea', id: { $in: [2, 3] } }, [2]],
  [{ 'product.name': { $not: 'Tea' } }, [3, 4]],
  [{ 'product.name': null }, [4]],
  [{ 'product.id': { $gt: 10 } }, [3]],
  [{ $or: [{ 'maker.country': { $like: '^I' } }, { city: 'Nice' }] }, [1, 2, 4]],
])('filters through references by %j', async (where, ids) => {
  const shop = await openStocked();
  expect((await shop.query('sales', { where })).map(({ id }) => id)).toEqual(ids);
  expect(await shop.count('sales', { where })).toBe(ids.length);
});

it('selects and sorts by referenced fields', async () => {
  const shop = await openStocked();
  const rows = await shop.query('sales', {
    where: { id: { $in: [2, 3, 4] } },
    select: ['id', 'maker.country'],
    orderBy: ['product.name'],
    limit: 2,
  });
  expect(rows).toEqual([
    { id: 3, 'maker.country': null },
    { id: 2, 'maker.country': 'India' },
  ]);
  await expect(shop.query('sales', { where: { 'product.nam': 'Tea' } })).rejects.toMatchObject(
    failure('UNKNOWN_FIELD', 'Did you mean "product.name"'),
  );
});

it('updates and removes through a reference, on its own branch', async () => {
  const shop = await openStocked();
  await shop.createBranch('draft');
  const where = { 'product.name': 'Chai' };
  await shop.branch('draft').transaction(async (tx) => {
    await tx.update('products', { where: { 'maker.country': 'India' }, set: { name: 'Chai' } });
    await tx.update('sales', { where, set: ({ id }) => ({ amount: Number(id) }) });
    await tx.remove('sales', { where: { ...where, amount: 1 } });
  });
  expect(await shop.branch('draft').query('sales', { where, select: ['amount'] })).toEqual([
    { amount: 2 },
  ]);
  expect(await shop.count('sales', { where })).toBe(0);
});
