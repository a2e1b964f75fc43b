import { count, createEngine, httpProvider, ImkitError, sum } from '@imkit/engine';
import { createInteractionManager } from '@imkit/manager';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createHandler, toNodeListener } from '../src';
import { BY_TENANT, gated } from './gate';
import { listen } from './listen';
import { shopEngine } from './shop';

/** Tenant A's orders of 4 and 6, in a chart and a total, on a server that a test can upset. */
async function openDashboard() {
  const gate = gated(false);
  const faults = { isDatabaseDown: false, cutsAnswers: false };
  const start = async (port?: number) => {
    const engine = shopEngine({
      ...gate.provider,
      async scan(...call) {
        if (faults.isDatabaseDown) throw new ImkitError('UNREACHABLE', 'db:5432 is down');
        return gate.provider.scan(...call);
      },
    });
    const serve = toNodeListener(createHandler({ engine, ...BY_TENANT, onError: () => undefined }));
    const server = await listen((request, response) => {
      if (!faults.cutsAnswers) return serve(request, response);
      response.write('{"version":1,"result":{"rowCount":1,"columns":[[4', () => response.destroy());
    }, port);
    onTestFinished(server.close);
    return server;
  };
  const server = await start();
  const provider = httpProvider({ url: server.url, headers: { authorization: 'A' } });
  const engine = createEngine({ sources: { orders: { provider } }, tiles: false });
  const im = createInteractionManager({ engine });
  const chart = im.register({
    id: 'chart',
    query: { source: 'orders', groupBy: { field: 'amount', step: 1 }, measures: { n: count() } },
  });
  const total = im.register({
    id: 'total',
    query: { source: 'orders', measures: { total: sum('amount') } },
  });
  await im.idle();
  return { im, chart, total, gate, faults, server, restart: () => start(server.port) };
}

type Dashboard = Awaited<ReturnType<typeof openDashboard>>;
type Step = (dashboard: Dashboard) => unknown;

it.each<[string, Step, Step]>([
  ['the server restarts', ({ server }) => server.close(), ({ restart }) => restart()],
  [
    'the network drops in the midst of an answer',
    ({ faults }) => (faults.cutsAnswers = true),
    ({ faults }) => (faults.cutsAnswers = false),
  ],
  [
    'the database is away',
    ({ faults }) => (faults.isDatabaseDown = true),
    ({ faults }) => (faults.isDatabaseDown = false),
  ],
])('shows an error, keeps the filters and recovers on retry when %s', async (_, upset, mend) => {
  const dashboard = await openDashboard();
  const { chart, total } = dashboard;
  await upset(dashboard);
  await chart.brush([5, 7]);
  expect(total.getState()).toMatchObject({
    status: 'error',
    result: undefined,
    error: { code: 'UNREACHABLE' },
  });
  expect(chart.getState()).toMatchObject({ status: 'ready', range: [5, 7] });

  await mend(dashboard);
  await total.retry();
  expect(total.getState()).toMatchObject({ status: 'ready', result: { rows: [{ total: 6 }] } });
});

it('stops an outdated scan on the server, and never draws it', async () => {
  const { chart, total, gate } = await openDashboard();
  const drawn = new Set<unknown>();
  total.subscribe(({ result }) => drawn.add(result?.rows[0]?.total));
  gate.shut();
  void chart.select({ amount: 4 });
  await vi.waitUntil(() => gate.calls.length === 3, 10_000);
  const second = chart.select({ amount: 6 });
  await vi.waitUntil(() => gate.calls[2]!.signal.aborted, 10_000);
  gate.open();
  await second;
  expect([...drawn]).toEqual([10, 6]);
});

it('sends only the last of 50 brush moves made during one scan', async () => {
  const { im, chart, total, gate } = await openDashboard();
  gate.shut();
  void chart.brush([0, 5], { dragging: true });
  await vi.waitUntil(() => gate.calls.length === 3, 10_000);
  for (let to = 56; to > 6; to--) void chart.brush([5, to], { dragging: true });
  gate.open();
  await im.idle();
  expect(gate.calls).toHaveLength(4);
  expect(total.getState().result?.rows).toEqual([{ total: 6 }]);
});
