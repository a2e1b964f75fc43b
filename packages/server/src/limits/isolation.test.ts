import { createDatastore } from '@imkit/datastore';
import { createEngine, type Expression, type Join, type Scan } from '@imkit/engine';
import { expect, it, onTestFinished, vi } from 'vitest';
import { amountsAbove, batchAbove, outcomesOf } from '../../test/batches';
import { BY_TENANT, COUNT_ORDERS, gated } from '../../test/gate';
import { clientOf, shopEngine } from '../../test/shop';
import { createHandler, type Handler } from '../create-handler';

const note: Expression = { kind: 'column', type: 'string', name: 'note' };
const count = { aggregation: 'count' } as const;
const join = (as: string): Join => ({ as, table: 'orders', type: 'left', on: [] });
const post = (handler: Handler, authorization: string, scan: Scan) => {
  const body = JSON.stringify({ version: 1, kind: 'scan', scan });
  return handler(
    new Request('http://127.0.0.1/', { method: 'POST', body, headers: { authorization } }),
  );
};

it.each<[string, (size: number) => Partial<Scan>]>([
  ['maxJoins', (size) => ({ joins: [...'abc'].slice(0, size).map(join) })],
  ['maxGroups', (size) => ({ groups: Array(size).fill(note) })],
  ['maxAggregates', (size) => ({ aggregates: Array(size).fill(count) })],
  [
    'maxPatternLength',
    (size) => ({
      where: [{ kind: 'like', of: note, pattern: '%'.repeat(size), ignoreCase: false }],
    }),
  ],
])('takes a scan at %s, and refuses one past it, also in a subquery', async (name, partsOf) => {
  const client = clientOf(createHandler({ engine: shopEngine(), public: true, [name]: 2 }));
  await client.scan({ ...COUNT_ORDERS, ...partsOf(2) });
  const scan = { ...COUNT_ORDERS, ...partsOf(3) };
  const refusal = { code: 'LIMIT_EXCEEDED', message: expect.stringContaining(name) };
  await expect(client.scan(scan)).rejects.toMatchObject(refusal);
  await expect(
    client.scan({ ...COUNT_ORDERS, table: { kind: 'scan', scan } }),
  ).rejects.toMatchObject(refusal);
});

it('takes 100 distinct counts, and no more', async () => {
  const client = clientOf(createHandler({ engine: shopEngine(), public: true }));
  const counting = (length: number) =>
    client.scan({
      ...COUNT_ORDERS,
      aggregates: Array(length).fill({ aggregation: 'countDistinct', of: note }),
    });
  expect((await counting(100)).columns).toEqual(Array(100).fill([3]));
  await expect(counting(101)).rejects.toThrow('more than 100 distinct counts');
});

it('leaves a connection for other users, who get it before the queue of the first', async () => {
  const gate = gated();
  const handler = createHandler({
    engine: shopEngine({ ...gate.provider, concurrency: 3 }),
    ...BY_TENANT,
  });
  const greedy = outcomesOf(
    batchAbove(0, 1, 2, 3, 4).map(({ scan }) => clientOf(handler, 'A').scan(scan)),
  );
  await vi.waitUntil(() => gate.calls.length >= 2);
  const other = clientOf(handler, 'B').scan(amountsAbove(0));
  await vi.waitUntil(() => gate.calls.length >= 3);
  gate.calls[2]!.pass();
  expect((await other).columns).toEqual([[20]]);
  expect(gate.calls).toHaveLength(3);
  gate.open();
  expect(await greedy).toHaveLength(5);
});

it('sends a large result whole and in order, and bounds its bytes and those left unread', async () => {
  const provider = await createDatastore({ stores: { orders: { fields: { note: 'string' } } } });
  onTestFinished(() => provider.close());
  const notes = Array.from({ length: 3000 }, (_, i) => `${10_000 + i}"\n${'x'.repeat(300)}`);
  await provider.transaction((tx) =>
    tx.add(
      'orders',
      notes.map((note) => ({ note })),
    ),
  );
  const handler = createHandler({
    engine: createEngine({ sources: { orders: { provider } } }),
    authenticate: BY_TENANT.authenticate,
    shareScans: 'none',
    maxResultBytes: 1_500_000,
    maxUserBytes: 500_000,
  });
  const orderBy = [{ column: 0, desc: true }];
  const scan = { ...COUNT_ORDERS, groups: [note], aggregates: [], raw: true, orderBy };
  const client = clientOf(handler, 'A');
  await client.describe('orders');
  const results = client.scanBatch!([{ scan }, { scan: { ...scan, groups: [note, note] } }]);
  expect(await outcomesOf(results)).toEqual([notes.toReversed(), 'LIMIT_EXCEEDED']);

  const unread = await post(handler, 'B', scan);
  expect((await post(handler, 'B', scan)).status).toBe(429);
  expect((await post(handler, 'B', COUNT_ORDERS)).status).toBe(200);
  expect((await unread.json()).result).toEqual({ rowCount: 3000, columns: [notes.toReversed()] });
  expect((await post(handler, 'B', scan)).status).toBe(200);
});
