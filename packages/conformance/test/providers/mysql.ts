import { parseTime, type Provider, type Value } from '@imkit/engine';
import { mysqlProvider } from '@imkit/sql';
import mysql from 'mysql2/promise';
import { afterAll } from 'vitest';
import { startMariaDB } from '../../../../scripts/services/mariadb';
import type { ColumnType, HoldTables, TestTable } from '../../src';

/**
 * The collation ignores case, accents and trailing spaces. MySQL has no arrays, so `describe` below
 * overrides the type of `vector` columns.
 */
const TYPES: Record<ColumnType, string> = {
  string: 'VARCHAR(255) COLLATE utf8mb4_unicode_ci',
  boolean: 'BOOLEAN',
  integer: 'BIGINT',
  number: 'DOUBLE',
  decimal: 'DECIMAL(18, 2)',
  date: 'DATE',
  datetime: 'DATETIME(6)',
  timestamp: 'TIMESTAMP(6) NULL',
  vector: 'JSON',
};

/** Settings that would each change some answer, if the provider relied on their defaults. */
const UNUSUAL_SETTINGS = `
  SET GLOBAL sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES,ONLY_FULL_GROUP_BY,HIGH_NOT_PRECEDENCE,EMPTY_STRING_IS_NULL',
    GLOBAL max_sort_length = 64, GLOBAL group_concat_max_len = 4, GLOBAL sql_select_limit = 1,
    GLOBAL default_regex_flags = 'EXTENDED', GLOBAL innodb_flush_log_at_trx_commit = 0`;

/** No name in MySQL can hold an emoji, so a column's is stored as this character. */
const EMOJI = { given: '😀', stored: '☺' };

async function start() {
  const server = await startMariaDB();
  const owner = await mysql.createConnection({ uri: server.url, multipleStatements: true });
  await owner.query(`
    SET time_zone = '+00:00'; ${UNUSUAL_SETTINGS};
    SET GLOBAL innodb_file_per_table = OFF, GLOBAL innodb_stats_persistent = OFF;
    CREATE USER reader@'127.0.0.1' IDENTIFIED BY 'reader';
    GRANT SELECT ON *.* TO reader@'127.0.0.1'`);
  return { server, owner };
}

let started: ReturnType<typeof start> | undefined;
let databases = 0;

afterAll(async () => {
  const { server, owner } = (await started) ?? {};
  await owner?.end();
  await server?.remove();
}, 60_000);

const identifier = (name: string) => mysql.escapeId(name.replace(EMOJI.given, EMOJI.stored), true);

function toLiteral(value: Value, type: ColumnType): string {
  if (value === null) return 'NULL';
  // MySQL stores neither NaN nor the infinities, which every provider reads as null.
  if (type === 'number') return Number.isFinite(Number(value)) ? `'${value}'` : 'NULL';
  if (type !== 'datetime' && type !== 'timestamp') return mysql.escape(value);
  const micros = /\.\d{3}(\d{1,3})/.exec(String(value))?.[1] ?? '';
  return `'${new Date(parseTime(value)!.time).toISOString().slice(0, -1)}${micros}'`;
}

/** A TIMESTAMP starts in 1970 and ends in 2038. Other instants need a DATETIME that holds UTC. */
function fitsTimestamp(value: Value | undefined): boolean {
  const time = parseTime(value ?? null)?.time ?? 1000;
  return time >= 1000 && time < 2 ** 31 * 1000;
}

function createTableSql(name: string, { columns, rows }: TestTable): string {
  const definitions = columns.map(({ name, type }, i) => {
    const isOutOfRange = type === 'timestamp' && !rows.every((row) => fitsTimestamp(row[i]));
    return `${identifier(name)} ${TYPES[isOutOfRange ? 'datetime' : type]}`;
  });
  // With indexes, a wrong condition on a bare column loses rows.
  const keys = columns
    .filter(({ type }) => type !== 'vector')
    .map(({ name }) => `KEY (${identifier(name)})`);
  const tuples = rows.map(
    (row) => `(${row.map((value, i) => toLiteral(value, columns[i]!.type)).join()})`,
  );
  const insert = rows.length > 0 ? `INSERT INTO ${name} VALUES ${tuples.join()};` : '';
  return `CREATE TABLE ${name} (${[...definitions, ...keys].join()}); ${insert}`;
}

function withStoredNames<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data), (_, value) =>
    value?.kind === 'column'
      ? { ...value, name: value.name.replace(EMOJI.given, EMOJI.stored) }
      : value,
  );
}

/** Loads the tables into a new database on this test file's server. The provider can only read. */
export const holdInMysql: HoldTables = async (tables) => {
  const { server, owner } = await (started ??= start());
  const database = `database_${databases++}`;
  const statements = Object.entries(tables).map(([name, table]) =>
    createTableSql(`${database}.${identifier(name)}`, table),
  );
  await owner.query(`CREATE DATABASE ${database}; ${statements.join('')}`);
  const login = { username: 'reader', password: 'reader', pathname: database };
  const provider = await mysqlProvider({ url: Object.assign(new URL(server.url), login).href });

  const describe: Provider['describe'] = async (name, options) => {
    const { columns } = await provider.describe(name, options);
    return {
      columns: columns.map((column, i) => {
        const given = tables[name]!.columns[i]!;
        const isOverridden = given.type === 'vector' || given.type === 'timestamp';
        return { ...column, name: given.name, ...(isOverridden && { type: given.type }) };
      }),
    };
  };
  const scan: Provider['scan'] = (request, options) =>
    provider.scan(withStoredNames(request), options);
  const hasEmoji = Object.values(tables).some(({ columns }) =>
    columns.some(({ name }) => name.includes(EMOJI.given)),
  );
  return {
    provider: { ...provider, describe, ...(hasEmoji && { scan }) },
    close: () => provider.close(),
  };
};
