import { DuckDBInstance } from '@duckdb/node-api';
import { files } from '../server/flights';

/** The expected text of the page, computed with plain SQL on the data files. */
export interface Oracle {
  totals(where: string): Promise<string[]>;
  /** Every value of a statement's result, row by row. */
  texts(sql: string): Promise<string[]>;
  /** The names of the marks of a chart that counts flights by an expression. */
  marks(label: string, where: string, order?: string): Promise<string[]>;
  close(): void;
}

/** Opens a separate DuckDB database, so that expected values do not depend on imkit's code. */
export async function openOracle(): Promise<Oracle> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(
    `CREATE TABLE flights AS
     SELECT f.*, a.state, a.city, a.name AS airport, b.name AS arrival, b.city AS arrivalCity
     FROM read_parquet($1) f
     LEFT JOIN read_csv($2) a ON a.iata = f.origin
     LEFT JOIN read_csv($2) b ON b.iata = f.destination`,
    [files.flights, files.airports],
  );
  const texts = async (sql: string): Promise<string[]> =>
    (await connection.runAndReadAll(sql)).getRows().flat().map(String);
  return {
    texts,
    totals: (where) =>
      texts(`SELECT format('{:,}', count(*)),
        format('{:.1f} min', avg(delay)),
        format('{:.1f}%', 100 * avg((delay > 15)::INT))
        FROM flights WHERE ${where}`),
    marks: (label, where, order = 'count(*) DESC, label LIMIT 10') =>
      texts(`SELECT format('{}: Flights {:,}', label, count(*))
        FROM (SELECT *, ${label} AS label FROM flights WHERE ${where})
        GROUP BY label ORDER BY ${order}`),
    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}
