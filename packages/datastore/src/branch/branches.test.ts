import { createEngine, sql, sum } from '@imkit/engine';
import { expect, it } from 'vitest';
import { failure, newPath, open, openShop } from '../../test/open';
import { SALES, SHOP } from '../../test/shop';

const ODD = 'what "if"; ../Main 😀';

it('keeps a branch and its parent apart, after deleting the parent and reopening too', async () => {
  const path = newPath();
  const shop = await openShop({ path });
  await shop.createBranch('plan');
  await shop.transaction((tx) => tx.remove('sales', {}));
  await shop.branch('plan').transaction((tx) => tx.remove('sales', { where: { id: 1 } }));
  await shop.createBranch(ODD, { parent: 'plan', owners: ['ana'], readers: ['staff'] });
  await shop.branch('plan').transaction((tx) => tx.add('sales', [{ id: 2 }]));
  await shop.deleteBranch('plan');
  await shop.updateBranch(ODD, { readers: ['bo'] });
  await shop.close();

  const again = await open({ ...SHOP, path });
  expect(await again.branches()).toMatchObject([
    { name: 'main', parent: null, owners: [], readers: [] },
    { name: ODD, parent: null, owners: ['ana'], readers: ['bo'] },
  ]);
  expect(await again.branch(ODD).query('sales')).toEqual(SALES.slice(1));
  expect(await again.branch(ODD).plan('sales', { where: { id: 3 } })).toMatchObject({
    access: 'index',
  });
  expect(await again.count('sales')).toBe(0);
});

it('refuses unknown branches, taken names and bad permissions', async () => {
  const shop = await openShop();
  const refusals: [() => Promise<unknown>, string][] = [
    [() => shop.branch('Main').count('sales'), 'UNKNOWN_BRANCH'],
    [() => shop.branch('b').transaction(() => 1), 'UNKNOWN_BRANCH'],
    [() => shop.createBranch('c', { parent: 'b' }), 'UNKNOWN_BRANCH'],
    [() => shop.deleteBranch('b'), 'UNKNOWN_BRANCH'],
    [() => shop.createBranch('main'), 'INVALID_BRANCH'],
    [() => shop.createBranch(''), 'INVALID_BRANCH'],
    [() => shop.createBranch('b', { owners: 'ana' as never }), 'INVALID_BRANCH'],
    [() => shop.deleteBranch('main'), 'INVALID_BRANCH'],
  ];
  for (const [work, code] of refusals) await expect(work()).rejects.toMatchObject(failure(code));
  expect(await shop.branches()).toHaveLength(1);
});

it('serves a dashboard on any branch, with its references as joins', async () => {
  const shop = await openShop();
  await shop.transaction(async (tx) => {
    await tx.add('products', [{ id: 10, makerCode: 'm' }]);
    await tx.add('makers', [{ code: 'm', country: 'Italy' }]);
  });
  await shop.createBranch('b');
  await shop.branch('b').transaction((tx) => tx.update('makers', { set: { country: 'Peru' } }));
  const engine = createEngine({ sources: { sales: { provider: shop } } });
  const query = { source: 'sales', groupBy: 'maker.country', measures: { total: sum('amount') } };
  expect((await engine.query(query)).rows.map(Object.values)).toEqual([
    ['Italy', 25],
    [null, 40],
  ]);
  expect((await engine.query({ ...query, branch: 'b' })).rows.map(Object.values)).toEqual([
    ['Peru', 25],
    [null, 40],
  ]);
  const { rows } = await engine.query({
    source: 'sales',
    measures: { top: sql('max(sales.amount)') },
  });
  expect(rows).toEqual([{ top: 40 }]);
  engine.dispose();
  const { columns } = await shop.describe('makers');
  expect(columns.map(({ name }) => name)).toEqual(['code', 'country']);
});
