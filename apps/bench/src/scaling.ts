import assert from 'node:assert/strict';
import { createEngine, type Provider, type Query, type SourceOptions } from 'imkit/engine';
import { race } from './harness/race';
import type { Report, Target } from './harness/report';
import { median } from './harness/timing';

/** How long a query takes to evaluate at two sizes, and how the cost of a cell grows between them. */
export async function scaling(
  source: SourceOptions & { readonly provider: Provider },
  query: Query,
  atMost: number,
): Promise<{ timings: Report['timings']; target: Target }> {
  const [small, large] = [
    await evaluator(source, query, 10_000),
    await evaluator(source, query, 100_000),
  ];
  // A sample is ten small queries, so that both sizes incur the same garbage collection.
  const samples = await race(
    {
      async small() {
        for (let i = 0; i < 10; i++) await small();
      },
      large,
    },
    15,
  );
  return {
    timings: {
      'Evaluating 10,000 cells': samples.small.map((sample) => sample / 10),
      'Evaluating 100,000 cells': samples.large,
    },
    target: {
      name: 'Cost per cell, at 100,000 / at 10,000',
      value: median(samples.large) / median(samples.small),
      atMost,
    },
  };
}

/** Runs a query on the first cells of its one scan, which is fetched once and copied each time. */
async function evaluator(
  source: SourceOptions & { readonly provider: Provider },
  query: Query,
  cells: number,
): Promise<() => Promise<unknown>> {
  const { scans } = await createEngine({ sources: { flights: source } }).explain(query);
  const [{ scan }, ...more] = scans as [(typeof scans)[number]];
  assert.equal(more.length, 0, 'The query must be one scan.');
  const orderBy = scan.groups.map((_, column) => ({ column, desc: false }));
  const { rowCount, columns } = await source.provider.scan({ ...scan, orderBy, limit: cells });
  assert.equal(rowCount, cells, 'The query has too few cells.');
  // A stride that shares no factor with the length shuffles the rows, as a hash aggregate would.
  const shuffled = columns.map((values) =>
    values.map((_, row) => values[(row * 7919) % cells] ?? null),
  );
  const provider: Provider = {
    describe: (table) => source.provider.describe(table),
    scan: async () => ({ rowCount, columns: shuffled.map((values) => values.slice()) }),
  };
  const engine = createEngine({ sources: { flights: { ...source, provider } } });
  return () => engine.query({ ...query, cache: 'bypass' });
}
