import {
  avg,
  count,
  createEngine,
  type Engine,
  type EngineOptions,
  type GroupInput,
  type Provider,
  type Query,
} from 'imkit/engine';
// eslint-disable-next-line imkit/import-direction -- the benchmarks measure the demo's own data
import { files, openFlights } from '../../demo/server/flights';

export { files, openFlights };

/** The three million flights in DuckDB. */
export interface Flights {
  /** Creates an engine on the flights. `calls` collects the milliseconds of each call to DuckDB. */
  open(options?: Omit<EngineOptions, 'sources'>): { engine: Engine; calls: readonly number[] };
}

/** The count and mean delay of the flights, by a group. */
export function chartBy(groupBy: GroupInput): Query {
  return { source: 'flights', groupBy, measures: { flights: count(), meanDelay: avg('delay') } };
}

/** The five charts of the dashboard that the benchmarks drive. */
export const charts: readonly Query[] = [
  chartBy({ field: 'delay', step: 10 }),
  chartBy({ field: 'date', granularity: 'DAY' }),
  chartBy('origin'),
  chartBy('destination'),
  chartBy('state'),
];

/** Ranges of distance on the edges of 100-mile buckets. No two of the first 120 are the same. */
export function distanceRanges(length: number): [number, number][] {
  return Array.from({ length }, (_, i) => {
    const from = 100 * (i % 12);
    return [from, from + 100 * (5 + Math.floor(i / 12))];
  });
}

/** Loads the flights, runs `work`, and closes the database. */
export async function withFlights<Outcome>(
  work: (flights: Flights) => Promise<Outcome>,
): Promise<Outcome> {
  const { provider, source } = await openFlights();
  try {
    return await work({
      open(options) {
        const calls: number[] = [];
        const flights = { ...source, provider: recording(provider, calls) };
        return { engine: createEngine({ ...options, sources: { flights } }), calls };
      },
    });
  } finally {
    await provider.close();
  }
}

function recording(provider: Provider, calls: number[]): Provider {
  async function record<Value>(call: () => Promise<Value>): Promise<Value> {
    // A call is recorded when it starts, so that one that is never awaited still counts.
    const index = calls.push(NaN) - 1;
    const start = performance.now();
    const value = await call();
    calls[index] = performance.now() - start;
    return value;
  }
  // The provider's other members decide what is merged. Its `scanBatch` defers to this `scan`.
  return {
    ...provider,
    describe: (table, options) => record(() => provider.describe(table, options)),
    scan: (scan, options) => record(() => provider.scan(scan, options)),
  };
}
