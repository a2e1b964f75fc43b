import { httpProvider, ImkitError, type Provider } from '@imkit/engine';
import { expect, it, onTestFinished, vi } from 'vitest';
import { amountsAbove, batchAbove, outcomesOf } from '../../test/batches';
import { BY_TENANT, gated } from '../../test/gate';
import { listen } from '../../test/listen';
import { shopEngine } from '../../test/shop';
import { createHandler, type Handler } from '../create-handler';
import { toNodeListener } from '../http/node-listener';

const URL = 'http://127.0.0.1/';

/** A client that knows the handler takes batches, with the kinds of the requests since then. */
async function connect(handler: Handler) {
  const kinds: string[] = [];
  const client = httpProvider({
    url: URL,
    headers: { authorization: 'A' },
    fetch(url, init) {
      kinds.push(JSON.parse(init.body as string).kind);
      return handler(new Request(url, init));
    },
  });
  await client.describe('orders');
  kinds.length = 0;
  return { client, kinds, batch: client.scanBatch!.bind(client) };
}

function shop(options: object = {}, provider: Provider = gated(false).provider) {
  return createHandler({ engine: shopEngine(provider), public: true, ...options });
}

it('answers a batch in one request, and fails only the scans that are at fault', async () => {
  const { batch, kinds } = await connect(shop({ maxResultRows: 2, maxFilterValues: 1 }));
  const among = { kind: 'in', of: amountsAbove(0).groups[0]!, values: [4, 6] } as const;
  const results = batch([
    ...batchAbove(5, 0),
    { scan: { ...amountsAbove(5), table: 'nothing' } },
    { scan: { ...amountsAbove(5), limit: -1 } },
    { scan: { ...amountsAbove(5), where: [among] } },
  ]);
  expect(await outcomesOf(results)).toEqual([
    [6, 20],
    'LIMIT_EXCEEDED',
    'UNKNOWN_TABLE',
    'INVALID_REQUEST',
    'LIMIT_EXCEEDED',
  ]);
  expect(kinds).toEqual(['batch']);
});

it('withholds the cause of a failure in a batch, and reports it to onError', async () => {
  const cause = new ImkitError('INVALID_VALUE', 'SELECT failed at db:5432');
  const onError = vi.fn();
  const provider = { ...gated().provider, scan: () => Promise.reject(cause) };
  const { batch } = await connect(shop({ onError }, provider));
  for (const outcome of await Promise.allSettled(batch(batchAbove(1, 2)))) {
    expect(outcome).toMatchObject({ reason: { message: expect.not.stringContaining('5432') } });
  }
  expect(onError).toHaveBeenCalledWith(cause, expect.any(Request));
});

it.each([true, false])('streams compressed answers as they end (header kept: %s)', async (kept) => {
  const gate = gated();
  const handler = shop({}, gate.provider);
  const encodings: unknown[] = [];
  const server = await listen(
    toNodeListener(async (request) => {
      const response = await handler(request);
      encodings.push(response.headers.get('content-encoding'));
      if (!kept) response.headers.delete('content-encoding');
      return response;
    }),
  );
  onTestFinished(server.close);
  const client = httpProvider({ url: server.url });
  await client.describe('orders');
  const [slow, quick] = client.scanBatch!(batchAbove(5, 10));
  await vi.waitUntil(() => gate.calls.length === 2, 10_000);
  gate.calls[1]!.pass();
  expect((await quick!).columns).toEqual([[20]]);
  gate.open();
  expect((await slow!).columns).toEqual([[6, 20]]);
  expect(encodings.at(-1)).toBe('gzip');
});

it('stops an aborted scan on the server, and the request when all are aborted', async () => {
  const gate = gated();
  const { batch, kinds } = await connect(shop({}, gate.provider));
  const controllers = [new AbortController(), new AbortController(), new AbortController()];
  const results = batch(controllers.map(({ signal }, i) => ({ scan: amountsAbove(i), signal })));
  void Promise.allSettled(results);
  await vi.waitUntil(() => gate.calls.length === 3);
  controllers[0]!.abort();
  await vi.waitUntil(() => gate.calls[0]!.signal.aborted, 10_000);
  gate.calls[1]!.pass();
  expect((await results[1]!).rowCount).toBe(3);
  controllers[2]!.abort();
  await vi.waitUntil(() => gate.calls[2]!.signal.aborted, 10_000);
  expect(kinds).toEqual(['batch', 'cancel']);
});

it('applies the time limit to each scan', async () => {
  const gate = gated();
  const { batch } = await connect(shop({ maxQueryMs: 500 }, gate.provider));
  const outcomes = outcomesOf(batch(batchAbove(5, 10)));
  await vi.waitUntil(() => gate.calls.length === 2, { interval: 1 });
  gate.calls[1]!.pass();
  expect(await outcomes).toEqual(['TIMEOUT', [20]]);
});

it("counts each scan against the user's quota, with or without scanBatch", async () => {
  const limits = { maxConcurrentScans: 2, maxQueuedScans: 1 };
  const gate = gated();
  const single = await connect(shop(limits, gate.provider));
  const outcomes = outcomesOf(single.batch(batchAbove(10, 11, 12, 13)));
  await vi.waitUntil(() => gate.calls.length > 0);
  expect(gate.calls).toHaveLength(2);
  gate.open();
  expect(await outcomes).toEqual([[20], [20], [20], 'BUSY']);

  const scanBatch = vi.fn<NonNullable<Provider['scanBatch']>>((requests) =>
    requests.map(({ scan, signal }) => gate.provider.scan(scan, { signal })),
  );
  const together = await connect(shop(limits, { ...gate.provider, scanBatch }));
  expect(await outcomesOf(together.batch(batchAbove(10, 11, 12, 13)))).toEqual(await outcomes);
  expect(scanBatch.mock.calls).toMatchObject([[{ length: 3 }, { concurrency: 2 }]]);
});

it.each([{ maxBatchScans: 2 }, { maxBodyBytes: 700 }])(
  'splits a batch to fit %o',
  async (limit) => {
    const { batch, kinds } = await connect(shop(limit));
    expect(await outcomesOf(batch(batchAbove(10, 11, 12, 13)))).toEqual(Array(4).fill([20]));
    expect(kinds).toEqual(['batch', 'batch']);
  },
);

it('halves a batch that a proxy finds too large', async () => {
  const handler = shop();
  const { batch, kinds } = await connect(async (request) =>
    (await request.clone().text()).length > 700
      ? new Response('', { status: 413 })
      : handler(request),
  );
  expect(await outcomesOf(batch(batchAbove(10, 11, 12, 13)))).toEqual(Array(4).fill([20]));
  expect(kinds).toEqual(['batch', 'batch', 'batch']);
});

it('takes the scans that a broken stream did not answer as a network failure', async () => {
  const handler = shop();
  const { batch } = await connect(async (request) => {
    const response = await handler(request);
    const text = await response.text();
    return new Response(text.endsWith('\n') ? text.slice(0, -5) : text, response);
  });
  expect(await outcomesOf(batch(batchAbove(10, 11)))).toEqual([[20], 'UNREACHABLE']);
});

it('notices from a batch that the user has changed, or has signed out', async () => {
  let user: string | null = 'A';
  const { client, batch } = await connect(
    createHandler({ engine: shopEngine(), ...BY_TENANT, authenticate: () => user }),
  );
  expect(await outcomesOf(batch(batchAbove(0, 5)))).toEqual([[4, 6], [6]]);
  user = 'B';
  expect(await outcomesOf(batch(batchAbove(0, 5)))).toEqual([[20], [20]]);
  expect(client.user!.changes).toBe(1);
  user = null;
  expect(await outcomesOf(batch(batchAbove(0, 5)))).toEqual(['UNAUTHORIZED', 'UNAUTHORIZED']);
  expect(client.user!.changes).toBe(2);
});

const RELEASED_DESCRIPTION =
  '{"version":1,"result":{"columns":[{"name":"amount","type":"integer"}],"hasBranches":false,"isLive":false}}';

/** Answers as release 1a99596 does. */
const released: Handler = async (request) => {
  const { kind } = await request.json();
  if (kind === 'describe') return new Response(RELEASED_DESCRIPTION);
  if (kind === 'scan')
    return new Response('{"version":1,"result":{"rowCount":1,"columns":[[20]]}}');
  const body =
    '{"version":1,"error":{"code":"INVALID_REQUEST","message":"The request has \\"batch\\" at \\"kind\\"."}}';
  return new Response(body, { status: 400 });
};

it('sends single scans to a released server, also after a rollback', async () => {
  const old = await connect(released);
  expect(await outcomesOf(old.batch(batchAbove(10, 11)))).toEqual([[20], [20]]);
  expect(old.kinds).toEqual(['scan', 'scan']);

  let handler = shop();
  const { client, batch, kinds } = await connect((request) => handler(request));
  expect(client.mergesScans).toBe(true);
  handler = released;
  for (let i = 0; i < 2; i++) {
    expect(await outcomesOf(batch(batchAbove(10, 11)))).toEqual([[20], [20]]);
  }
  expect(kinds).toEqual(['batch', 'scan', 'scan', 'scan', 'scan']);
  expect(client.mergesScans).toBe(false);
});

it('answers the literal messages of version 1', async () => {
  const handler = shop({ maxBatchScans: 1 });
  const post = (body: string) => handler(new Request(URL, { method: 'POST', body }));
  const scan =
    '{"table":"orders","joins":[],"where":[],"groups":[],"aggregates":[{"aggregation":"count"}]}';
  expect(await (await post(`{"version":1,"kind":"scan","scan":${scan}}`)).text()).toBe(
    '{"version":1,"result":{"rowCount":1,"columns":[[3]]}}',
  );
  expect(await (await post(`{"version":1,"kind":"batch","scans":[${scan}]}`)).text()).toMatch(
    /^{"version":1,"batch":"[\w-]+"}\n{"index":0,"result":{"rowCount":1,"columns":\[\[3]]}}\n$/,
  );
  const refused = await post(`{"version":1,"kind":"batch","scans":[${scan},${scan}]}`);
  expect([refused.status, await refused.text()]).toEqual([
    413,
    expect.stringMatching('maxBatchScans'),
  ]);
});

it("sends a batch through a wrapper's own scan", async () => {
  const { client } = await connect(shop());
  const scan = vi.fn<Provider['scan']>((...call) => client.scan(...call));
  const wrapper = { ...client, scan };
  expect(await outcomesOf(wrapper.scanBatch!(batchAbove(10, 11)))).toEqual([[20], [20]]);
  expect(scan).toHaveBeenCalledTimes(2);
});
