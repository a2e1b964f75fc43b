import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { duckdbProvider, type DuckDBProvider } from 'imkit/duckdb';
import type { SourceOptions } from 'imkit/engine';

// The package exports only its script, so the data is found from there.
const data = resolve(createRequire(import.meta.url).resolve('vega-datasets'), '../../data');

/** Flights from the US Bureau of Transportation Statistics and airports from the FAA. */
export const files = {
  flights: resolve(data, 'flights-3m.parquet'),
  airports: resolve(data, 'airports.csv'),
};

/** Loads three million flights into DuckDB. The caller closes the provider. */
export async function openFlights(): Promise<{ provider: DuckDBProvider; source: SourceOptions }> {
  const provider = await duckdbProvider({ files });
  const source: SourceOptions = {
    provider,
    table: 'flights',
    joins: {
      from: { table: 'airports', on: { origin: 'iata' } },
      to: { table: 'airports', on: { destination: 'iata' } },
    },
    fields: {
      date: { label: 'Date' },
      delay: { label: 'Delay (min)' },
      distance: { label: 'Distance (mi)' },
      origin: { label: 'Origin code' },
      destination: { label: 'Destination code' },
      state: { label: 'State', column: 'from.state' },
      city: { label: 'City', column: 'from.city' },
      airport: { label: 'Airport', column: 'from.name' },
      destinationAirport: { label: 'Destination', column: 'to.name' },
    },
    hierarchies: { place: ['state', 'city', 'airport'] },
  };
  return { provider, source };
}
