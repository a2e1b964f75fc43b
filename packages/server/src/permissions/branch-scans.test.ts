import { createEngine, filter, sum, count, type Scan } from '@imkit/engine';
import { expect, it } from 'vitest';
import { engineOn, openFirm, serve, SIGN_IN } from '../../test/firm';
import { COUNT_ORDERS } from '../../test/gate';
import { clientOf, shopEngine } from '../../test/shop';
import { createHandler, type Handler } from '..';

const COUNT_STAFF: Scan = { ...COUNT_ORDERS, table: 'staff' };
const around = (scan: Scan): Scan => ({
  ...COUNT_STAFF,
  table: { kind: 'scan', scan },
  groups: [{ kind: 'column', type: 'integer', name: '0' }],
  aggregates: [],
});

/** The firm, with Ana's plan in which Ida has left. */
async function withPlan() {
  const datastore = await openFirm();
  await datastore.createBranch('plan', { owners: ['ana'] });
  await datastore.branch('plan').transaction((tx) => tx.remove('staff', { where: { id: 1 } }));
  return datastore;
}

const browserOf = (handler: Handler, user: string) =>
  createEngine({ sources: { staff: { provider: clientOf(handler, user) } } });

it('lets a dashboard read the branches and fields of its user', async () => {
  const { handler } = serve(await withPlan());
  const [ana, bo] = [browserOf(handler, 'ana'), browserOf(handler, 'bo')];
  const query = { source: 'staff', groupBy: 'team.title', measures: { pay: sum('salary') } };
  expect((await ana.query({ ...query, branch: 'plan' })).rows).toEqual([
    { 'team.title': 'Legal', pay: 40 },
    { 'team.title': 'Sales', pay: 30 },
  ]);
  await expect(bo.query(query)).rejects.toMatchObject({ code: 'UNKNOWN_FIELD' });
  const heads = { source: 'staff', measures: { n: count() } };
  expect((await bo.query(heads)).rows).toEqual([{ n: 3 }]);
  await expect(bo.query({ ...heads, branch: 'plan' })).rejects.toMatchObject({
    code: 'UNKNOWN_BRANCH',
  });
});

it('reads one branch in a scan and all of its subqueries', async () => {
  const { handler } = serve(await withPlan());
  const [ana, bo] = [clientOf(handler, 'ana'), clientOf(handler, 'bo')];
  const inner = { ...COUNT_STAFF, branch: 'plan' };
  for (const scan of [around(around(COUNT_STAFF)), around(around(inner))]) {
    expect((await ana.scan({ ...scan, branch: 'plan' })).columns).toEqual([[2]]);
  }
  await expect(bo.scan(around(around(inner)))).rejects.toMatchObject({ code: 'UNSUPPORTED' });
});

it('keeps main from those that its lists leave out', async () => {
  const datastore = await withPlan();
  await datastore.updateBranch('main', { owners: [], readers: ['bo'] });
  const { handler } = serve(datastore);
  expect((await clientOf(handler, 'bo').scan(COUNT_STAFF)).columns).toEqual([[3]]);
  const ana = clientOf(handler, 'ana');
  await expect(ana.scan(COUNT_STAFF)).rejects.toMatchObject({ code: 'UNKNOWN_BRANCH' });
  expect((await ana.scan({ ...COUNT_STAFF, branch: 'plan' })).columns).toEqual([[2]]);
});

it('guards branches in a handler that serves no REST API', async () => {
  const handler = createHandler({ engine: engineOn(await withPlan()), ...SIGN_IN });
  const scan = { ...COUNT_STAFF, branch: 'plan' };
  expect((await clientOf(handler, 'ana').scan(scan)).columns).toEqual([[2]]);
  await expect(clientOf(handler, 'bo').scan(scan)).rejects.toMatchObject({
    code: 'UNKNOWN_BRANCH',
  });
});

it('applies row filters on any branch, though they test a hidden field', async () => {
  const datastore = await withPlan();
  await datastore.updateBranch('plan', { readers: ['bo'] });
  const { handler } = serve(datastore, {
    rowFilters: (_, source) => (source === 'staff' ? [filter('salary').gt(35)] : []),
  });
  const bo = clientOf(handler, 'bo');
  expect((await bo.scan(COUNT_STAFF)).columns).toEqual([[2]]);
  expect((await bo.scan({ ...COUNT_STAFF, branch: 'plan' })).columns).toEqual([[1]]);
});

it('refuses a branch of a provider that has none', async () => {
  const client = clientOf(createHandler({ engine: shopEngine(), public: true }));
  expect(await client.describe('orders')).toMatchObject({ hasBranches: false, isLive: false });
  await expect(client.scan({ ...COUNT_ORDERS, branch: 'plan' })).rejects.toMatchObject({
    code: 'UNSUPPORTED',
  });
});
