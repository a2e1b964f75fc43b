import { DuckDBInstance } from '@duckdb/node-api';
import { duckdbProvider } from '@imkit/sql';
import type { ColumnType, HoldTables, TestTable } from '../../src';

const TYPES: Record<ColumnType, string> = {
  string: 'VARCHAR',
  boolean: 'BOOLEAN',
  integer: 'BIGINT',
  number: 'DOUBLE',
  decimal: 'DECIMAL(18, 2)',
  date: 'DATE',
  datetime: 'TIMESTAMP',
  timestamp: 'TIMESTAMPTZ',
  vector: 'DOUBLE[]',
};

/** Settings that would each change some answer, if the provider relied on their defaults. */
const UNUSUAL_SETTINGS = `
  SET GLOBAL TimeZone = 'Pacific/Chatham';
  SET GLOBAL default_collation = 'nocase';
  SET GLOBAL default_null_order = 'nulls_first';
  SET GLOBAL integer_division = true;`;

const identifier = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** DuckDB parses a UTC offset only in a time that has seconds. */
const withSeconds = (time: string) => time.replace(/(T\d\d:\d\d)(?!:)/, '$1:00');

/** A new database that has these tables, and a connection to it. */
export async function loadDuckDB(tables: Readonly<Record<string, TestTable>>) {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  for (const [name, { columns, rows }] of Object.entries(tables)) {
    const definitions = columns.map(
      ({ name, type, list }) => `${identifier(name)} ${TYPES[type]}${list ? '[]' : ''}`,
    );
    await connection.run(`CREATE TABLE ${identifier(name)} (${definitions.join()})`);
    if (rows.length === 0) continue;
    const tuples = rows.map(
      (row) =>
        `(${row.map((_, i) => (columns[i]!.list ? `from_json(?, '["VARCHAR"]')` : '?')).join()})`,
    );
    const cells = rows.flatMap((row) =>
      row.map((value, i) => {
        if (value === null) return null;
        return columns[i]!.type === 'string' ? value : withSeconds(String(value));
      }),
    );
    await connection.run(`INSERT INTO ${identifier(name)} VALUES ${tuples.join()}`, cells);
  }
  return { instance, connection };
}

export const holdInDuckDB: HoldTables = async (tables) => {
  const { instance, connection } = await loadDuckDB(tables);
  await connection.run(UNUSUAL_SETTINGS);
  connection.closeSync();
  const provider = await duckdbProvider({ instance });
  return { provider, close: () => provider.close().then(() => instance.closeSync()) };
};
