import { count, createEngine, filter, memoryProvider, sum, withTraits } from '@imkit/engine';
import { expect, it, vi } from 'vitest';
import { clientOf } from '../../test/shop';
import { createHandler } from '../create-handler';

const ROWS = Array.from({ length: 600 }, (_, i) => ({
  tenant: i % 7 < 3 ? 'A' : 'B',
  city: i % 5,
  item: i % 11,
  amount: i,
}));

/** A server on which twelve clicks have arrived at once, after both tenants opened their charts. */
async function busyServer(options: object = {}) {
  const rows = memoryProvider({ sales: ROWS });
  let gate: Promise<unknown> = Promise.resolve();
  const scan = vi.fn<typeof rows.scan>((...call) => gate.then(() => rows.scan(...call)));
  const provider = { ...rows, scan: withTraits(scan, { isFixed: true, isSameForAll: true }) };
  const engine = createEngine({ sources: { sales: { provider } } });
  const rowFilters = vi.fn((tenant: string) => [filter('tenant').in(tenant)]);
  const authenticate = (request: Request) => request.headers.get('authorization');
  const handler = createHandler({ engine, authenticate, rowFilters, ...options });

  async function check(tenant: string, groupBy: 'city' | 'item', item?: number) {
    const browser = createEngine({ sources: { sales: { provider: clientOf(handler, tenant) } } });
    const filters = item === undefined ? [] : [filter('item').in(item)];
    const measures = { n: count(), total: sum('amount') };
    const result = await browser.query({ source: 'sales', groupBy, measures, filters });
    const seen = ROWS.filter((row) => row.tenant === tenant && row.item === (item ?? row.item));
    const members = [...new Set(seen.map((row) => row[groupBy]))].sort((a, b) => a - b);
    expect(result.rows).toEqual(
      members.map((member) => {
        const own = seen.filter((row) => row[groupBy] === member);
        return { [groupBy]: member, n: own.length, total: own.reduce((a, b) => a + b.amount, 0) };
      }),
    );
  }

  for (const tenant of 'AB') await Promise.all([check(tenant, 'city'), check(tenant, 'item')]);
  rowFilters.mockClear();
  gate = vi.waitUntil(() => rowFilters.mock.calls.length === 24, 10_000);
  await Promise.all(Array.from({ length: 12 }, (_, i) => check('AB'[i % 2]!, 'city', i >> 1)));
  scan.mockClear();
  return { engine, scan, check };
}

it("answers each tenant's new scans from its own summary, until an invalidation", async () => {
  const { engine, scan, check } = await busyServer();
  for (const tenant of 'AB') await check(tenant, 'city', 9);
  expect(scan).not.toHaveBeenCalled();
  engine.invalidate();
  await check('A', 'city', 10);
  expect(scan).toHaveBeenCalledTimes(1);
});

it('asks the provider when a summary is past a limit', async () => {
  const { scan, check } = await busyServer({ maxResultRows: 20 });
  await check('A', 'city', 9);
  expect(scan).toHaveBeenCalledTimes(1);
});
