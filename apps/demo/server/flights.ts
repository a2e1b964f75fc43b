import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { duckdbProvider } from 'imkit/duckdb';
import { extract, type SourceOptions } from 'imkit/engine';
import type { RemoteProvider } from 'imkit/postgres';
import { databaseAt } from './databases';

// vega-datasets exports only its script, so the data folder is resolved relative to that.
const data = resolve(createRequire(import.meta.url).resolve('vega-datasets'), '../../data');

/** Flights from the US Bureau of Transportation Statistics and airports from the FAA. */
export const files = {
  flights: resolve(data, 'flights-3m.parquet'),
  airports: resolve(data, 'airports.csv'),
};

/** The outlines of the states, from the US Census Bureau, as TopoJSON. */
export const mapFile = resolve(data, 'us-10m.json');

/** The fields of the flights, some of which are columns of their airports. */
const fields = {
  date: { label: 'Date', format: { dateStyle: 'medium', timeStyle: 'short' } as const },
  dayOfWeek: { label: 'Day of week', value: extract('date', 'DAY_OF_WEEK') },
  hour: { label: 'Hour', value: extract('date', 'HOUR') },
  delay: { label: 'Delay (min)' },
  distance: { label: 'Distance (mi)' },
  origin: { label: 'Origin code' },
  destination: { label: 'Destination code' },
  state: { label: 'State', column: 'from.state' },
  city: { label: 'City', column: 'from.city' },
  airport: { label: 'Airport', column: 'from.name' },
  longitude: { label: 'Longitude', column: 'from.longitude' },
  latitude: { label: 'Latitude', column: 'from.latitude' },
  destinationCity: { label: 'Destination city', column: 'to.city' },
  destinationAirport: { label: 'Destination', column: 'to.name' },
};

/** The name of each join to the airports, and the column that holds its airport code. */
export const airportKeys = { from: 'origin', to: 'destination' };

/** The columns of airports that fields read, such as `from.state`. */
export const airportColumns = Object.values(fields).flatMap((field) =>
  'column' in field ? [field.column] : [],
);

/**
 * Opens the flights in the database at a URL, or else loads them into DuckDB. The caller must close
 * the provider.
 */
export async function openFlights(
  url?: string,
): Promise<{ provider: RemoteProvider; source: SourceOptions }> {
  const database = url ? databaseAt(url) : undefined;
  const provider = await (database ? database.open() : duckdbProvider({ files }));
  const joins = Object.entries(airportKeys).map(
    ([name, key]) => [name, { table: 'airports', on: { [key]: 'iata' } }] as const,
  );
  const source: SourceOptions = {
    provider,
    table: 'flights',
    joins: database?.isDenormalized ? {} : Object.fromEntries(joins),
    fields,
    hierarchies: { place: ['state', 'city', 'airport'] },
  };
  return { provider, source };
}
