import { once } from 'node:events';
import { createEngine, httpProvider, memoryProvider, type Provider } from '@imkit/engine';
import { createHandler } from '@imkit/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { listen } from './providers/listen';

it("stops the provider's scan when the client gives up, and reports no error", async () => {
  const client = new AbortController();
  let stopped = false;
  const provider: Provider = {
    ...memoryProvider({ orders: [] }),
    async scan(_, options) {
      const aborted = once(options!.signal!, 'abort');
      client.abort();
      await aborted;
      stopped = true;
      throw options!.signal!.reason;
    },
  };
  const engine = createEngine({ sources: { orders: { provider } } });
  const onError = vi.fn();
  const server = await listen(createHandler({ engine, public: true, onError }));
  onTestFinished(server.close);
  const scan = httpProvider({ url: server.url }).scan(
    { table: 'orders', joins: [], where: [], groups: [], aggregates: [{ aggregation: 'count' }] },
    { signal: client.signal },
  );
  await expect(scan).rejects.toMatchObject({ name: 'AbortError' });
  await vi.waitUntil(() => stopped, 10_000);
  expect(onError).not.toHaveBeenCalled();
});
