import { postgresProvider } from '@imkit/sql';
import pg from 'pg';
import { afterAll } from 'vitest';
import { startPostgres } from '../../../../scripts/services/postgres';
import type { ColumnType, HoldTables, TestTable } from '../../src';

const TYPES: Record<ColumnType, string> = {
  string: 'text',
  boolean: 'boolean',
  integer: 'bigint',
  number: 'float8',
  decimal: 'numeric(18, 2)',
  date: 'date',
  datetime: 'timestamp',
  timestamp: 'timestamptz',
  vector: 'float8[]',
};

/** Settings that would each change some answer, if the provider relied on their defaults. */
const UNUSUAL_SETTINGS = {
  TimeZone: 'Pacific/Chatham',
  DateStyle: 'German, DMY',
  extra_float_digits: '-3',
};

async function start() {
  const server = await startPostgres(UNUSUAL_SETTINGS);
  const owner = new pg.Client(server.url);
  await owner.connect();
  await owner.query("SET scram_iterations = 1; CREATE ROLE reader LOGIN PASSWORD 'reader'");
  return { server, owner };
}

let started: ReturnType<typeof start> | undefined;
let schemas = 0;

afterAll(async () => {
  const { server, owner } = (await started) ?? {};
  await owner?.end();
  await server?.remove();
}, 60_000);

function createTableSql(name: string, { columns, rows }: TestTable): string {
  const definitions = columns.map(
    ({ name, type, list }) => `${pg.escapeIdentifier(name)} ${TYPES[type]}${list ? '[]' : ''}`,
  );
  const tuples = rows.map((row) => {
    const cells = row.map((value, i) => {
      if (value === null) return 'NULL';
      if (columns[i]!.list)
        return `ARRAY(SELECT json_array_elements_text(${pg.escapeLiteral(String(value))}))`;
      const isVector = columns[i]!.type === 'vector';
      return pg.escapeLiteral(isVector ? `{${String(value).slice(1, -1)}}` : String(value));
    });
    return `(${cells.join()})`;
  });
  const insert = rows.length > 0 ? `INSERT INTO ${name} VALUES ${tuples.join()};` : '';
  return `CREATE TABLE ${name} (${definitions.join()}); ${insert} ANALYZE ${name};`;
}

/**
 * Loads the tables into a new schema on this test file's server. The provider's role can only read.
 */
export const holdInPostgres: HoldTables = async (tables) => {
  const { server, owner } = await (started ??= start());
  const schema = `schema_${schemas++}`;
  const statements = Object.entries(tables).map(([name, table]) =>
    createTableSql(`${schema}.${pg.escapeIdentifier(name)}`, table),
  );
  await owner.query(`
    CREATE SCHEMA ${schema}; ${statements.join('')}
    GRANT USAGE ON SCHEMA ${schema} TO reader;
    GRANT SELECT ON ALL TABLES IN SCHEMA ${schema} TO reader`);
  const url = Object.assign(new URL(server.url), { username: 'reader', password: 'reader' });
  url.searchParams.set('options', `--search_path=${schema}`);
  const provider = await postgresProvider({ url: url.href });
  return { provider, close: () => provider.close() };
};
