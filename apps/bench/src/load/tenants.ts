import { DuckDBInstance } from '@duckdb/node-api';
import { files } from '../flights';

/** The groups of a user's charts, each with the width of its buckets. */
export const STEPS = {
  origin: undefined,
  destination: undefined,
  state: undefined,
  delay: 10,
  distance: 100,
};

/** The field of a chart. */
export type Field = keyof typeof STEPS;

/** The totals of one combination of all the charts' groups. */
export type Cell = Record<Field, string | number | null> & { flights: number; minutes: number };

/** The origins that a tenant's users may see, and the totals of their flights. */
export interface Tenant {
  readonly origins: readonly string[];
  readonly cells: readonly Cell[];
}

const TENANTS = 10;

const CELLS = `
  SELECT origin, destination, state,
    floor(delay / 10) * 10 AS delay, floor(distance / 100) * 100 AS distance,
    count(*)::DOUBLE AS flights, sum(f.delay)::DOUBLE AS minutes
  FROM read_parquet($flights) f LEFT JOIN read_csv($airports) ON origin = iata
  GROUP BY 1, 2, 3, 4, 5`;

/** Distributes the origins among the tenants, and counts their flights without imkit. */
export async function countTenants(): Promise<Tenant[]> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  const cells = (await connection.runAndReadAll(CELLS, files)).getRowObjectsJS() as Cell[];
  connection.closeSync();
  instance.closeSync();
  const all = [...new Set(cells.map(({ origin }) => String(origin)))].sort();
  return Array.from({ length: TENANTS }, (_, tenant) => {
    const origins = all.filter((_, i) => i % TENANTS === tenant);
    return { origins, cells: cells.filter(({ origin }) => origins.includes(String(origin))) };
  });
}

/** The flights and minutes of delay of each mark of a chart, under the other charts' selections. */
export function expectedMarks(
  { cells }: Tenant,
  field: Field,
  selected: ReadonlyMap<Field, unknown>,
): Map<unknown, [number, number]> {
  const filters = [...selected].filter(([other]) => other !== field);
  const marks = new Map<unknown, [number, number]>();
  for (const cell of cells) {
    if (!filters.every(([other, value]) => cell[other] === value)) continue;
    const [flights, minutes] = marks.get(cell[field]) ?? [0, 0];
    marks.set(cell[field], [flights + cell.flights, minutes + cell.minutes]);
  }
  return marks;
}
