import { AsyncLocalStorage } from 'node:async_hooks';
import { createEngine, memoryProvider, sum, type Provider } from '@imkit/engine';
import { expect, it } from 'vitest';

it("runs each query that bypasses the cache in its own caller's context", async () => {
  const caller = new AsyncLocalStorage<number>();
  const rows = () => memoryProvider({ s: [{ amount: caller.getStore() ?? 0 }] });
  const provider: Provider = {
    describe: (table) => rows().describe(table),
    scan: (scan) => rows().scan(scan),
  };
  const engine = createEngine({ sources: { s: { provider } } });
  const query = { source: 's', measures: { total: sum('amount') }, cache: 'bypass' } as const;
  const results = await Promise.all([1, 2, 3].map((n) => caller.run(n, () => engine.query(query))));
  expect(results.map(({ rows }) => rows[0]!.total)).toEqual([1, 2, 3]);
});
