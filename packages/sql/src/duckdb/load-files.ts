import type { DuckDBConnection } from '@duckdb/node-api';
import { ImkitError, quote } from '@imkit/engine';
import { quoteName } from '../compile/quote-name';
import { errorSummary } from './run-statement';

type Loader = (connection: DuckDBConnection, table: string, path: string) => Promise<unknown>;

const LOADERS: readonly [extension: RegExp, load: Loader][] = [
  [/\.parquet$/i, loadFrom('read_parquet($1)')],
  [/\.[ct]sv(\.gz)?$/i, loadCsv],
  [/\.(json|jsonl|ndjson)(\.gz)?$/i, loadJson],
];

/** Infers types from all rows, and skips no line as a preamble or a comment. */
const CSV_OPTIONS = "sample_size = -1, header = true, skip = 0, comment = ''";

/** Loads each file into the table that its key names. */
export async function loadFiles(
  connection: DuckDBConnection,
  files: Readonly<Record<string, string>>,
): Promise<void> {
  // In a column where only some times have an offset, the rest would be read in the process's zone.
  await connection.run("SET TimeZone = 'UTC'");
  for (const [table, path] of Object.entries(files)) {
    const problem = `Cannot load the table ${quote(table)} from ${quote(path)}`;
    const load = LOADERS.find(([extension]) => extension.test(path))?.[1];
    if (typeof path !== 'string' || !load) {
      const message = `${problem}. Give the path of a .parquet, .csv, .tsv, .json, .jsonl or .ndjson file.`;
      throw new ImkitError('INVALID_SOURCE', message);
    }
    await load(connection, quoteName(table), path).catch((cause: unknown) => {
      throw new ImkitError('INVALID_SOURCE', `${problem}: ${errorSummary(cause)}`, { cause });
    });
  }
}

function loadFrom(reader: string): Loader {
  return (connection, table, path) =>
    connection.run(`CREATE TABLE ${table} AS FROM ${reader}`, [path]);
}

async function loadCsv(connection: DuckDBConnection, table: string, path: string): Promise<void> {
  await loadFrom(`read_csv($1, ${CSV_OPTIONS})`)(connection, table, path);
  // One ragged row makes DuckDB pick a delimiter that is not in the file, and read one column.
  const [name = '', ...others] = (await connection.run(`FROM ${table} LIMIT 0`)).columnNames();
  const [delimiter] = /[,;\t|]/.exec(name) ?? [];
  if (others.length > 0 || !delimiter) return;
  await connection
    .run(`FROM read_csv($1, ${CSV_OPTIONS}, delim = $2) LIMIT 0`, [path, delimiter])
    .catch((cause: unknown) => {
      throw new Error('Its rows do not all have as many fields as its header.', { cause });
    });
}

/** DuckDB loads ISO text that ends in Z as local times, so such columns are made instants again. */
async function loadJson(connection: DuckDBConnection, table: string, path: string): Promise<void> {
  await loadFrom('read_json($1, sample_size = -1)')(connection, table, path);
  const described = await connection.runAndReadAll(`DESCRIBE ${table}`);
  const times = described.getRows().filter(([, type]) => type === 'TIMESTAMP');
  for (const column of times.map(([name]) => quoteName(String(name)))) {
    const instants = await connection.runAndReadAll(
      `FROM read_json($1, columns = {${column}: 'VARCHAR'})
       WHERE regexp_matches(${column}, ':.*[Z+-]') LIMIT 1`,
      [path],
    );
    if (instants.currentRowCount > 0)
      await connection.run(`ALTER TABLE ${table} ALTER ${column} TYPE TIMESTAMPTZ`);
  }
}
