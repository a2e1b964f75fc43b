import type { DuckDBConnection } from '@duckdb/node-api';
import { ImkitError, quote } from '@imkit/engine';
import { quoteName } from '../compile/quote-name';
import { reasonOf } from './run-statement';

/** Types come from all rows, and no line is passed over as a preamble or a comment. */
const READERS: readonly [extension: RegExp, reader: string][] = [
  [/\.parquet$/i, 'read_parquet($1)'],
  [/\.[ct]sv(\.gz)?$/i, "read_csv($1, sample_size = -1, header = true, skip = 0, comment = '')"],
  [/\.(json|jsonl|ndjson)(\.gz)?$/i, 'read_json($1, sample_size = -1)'],
];

/** Loads each file into a table of its name. */
export async function loadFiles(
  connection: DuckDBConnection,
  files: Readonly<Record<string, string>>,
): Promise<void> {
  // In a column where only some times have an offset, the rest would be read in the process's zone.
  await connection.run("SET TimeZone = 'UTC'");
  for (const [table, path] of Object.entries(files)) {
    const problem = `Cannot load the table ${quote(table)} from ${quote(path)}`;
    const reader = READERS.find(([extension]) => extension.test(path))?.[1];
    if (typeof path !== 'string' || !reader) {
      const message = `${problem}. Give the path of a .parquet, .csv, .tsv, .json, .jsonl or .ndjson file.`;
      throw new ImkitError('INVALID_SOURCE', message);
    }
    try {
      await connection.run(`CREATE TABLE ${quoteName(table)} AS SELECT * FROM ${reader}`, [path]);
    } catch (cause) {
      throw new ImkitError('INVALID_SOURCE', `${problem}: ${reasonOf(cause)}`, { cause });
    }
  }
}
