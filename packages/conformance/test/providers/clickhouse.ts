import { parseTime, type Provider, type Value } from '@imkit/engine';
import { clickhouseProvider } from '@imkit/sql';
import { afterAll } from 'vitest';
import { openChdb } from '../../../../scripts/services/chdb';
import type { ColumnType, HoldTables, TestTable } from '../../src';

/**
 * ClickHouse has no zoneless time and no nullable array, so `describe` below overrides the types of
 * `datetime` and `vector` columns.
 */
const TYPES: Record<ColumnType, string> = {
  string: 'String',
  boolean: 'Bool',
  integer: 'Int64',
  number: 'Float64',
  decimal: 'Decimal(18, 2)',
  date: 'Date32',
  datetime: "DateTime64(6, 'UTC')",
  timestamp: "DateTime64(6, 'Asia/Kathmandu')",
  vector: 'String',
};

/** Settings that would each change some answer, if the provider relied on their defaults. */
const UNUSUAL_SETTINGS = `
  SET session_timezone = 'Pacific/Chatham', count_distinct_implementation = 'uniq',
    join_default_strictness = 'ANY', empty_result_for_aggregation_by_empty_set = 1, readonly = 2`;

let owner: ReturnType<typeof openChdb> | undefined;
let databases = 0;
afterAll(() => owner?.close());

const identifier = (name: string) => `\`${name.replace(/[`\\]/g, '\\$&')}\``;

function toLiteral(value: Value, type: ColumnType): string {
  if (value === null) return 'NULL';
  if (type === 'number')
    return Number.isFinite(Number(value)) ? String(value) : `${value}`.replace('inity', '');
  if (type !== 'datetime' && type !== 'timestamp')
    return `unhex('${Buffer.from(String(value)).toString('hex')}')`;
  const micros = /\.\d{3}(\d+)/.exec(String(value))?.[1]?.padEnd(3, '0').slice(0, 3) ?? 0;
  return `fromUnixTimestamp64Micro(toInt64(${BigInt(parseTime(value)!.time) * 1000n + BigInt(micros)}))`;
}

/** As is usual in ClickHouse, a column is `Nullable` only if it contains a null. */
function createTableSql(name: string, { columns, rows }: TestTable): string[] {
  const types = columns.map(({ type }, i) =>
    rows.some((row) => row[i] === null) ? `Nullable(${TYPES[type]})` : TYPES[type],
  );
  const definitions = columns.map(({ name }, i) => `${identifier(name)} ${types[i]}`);
  const tuples = rows.map(
    (row) => `(${row.map((value, i) => toLiteral(value, columns[i]!.type)).join()})`,
  );
  return [
    `CREATE TABLE ${name} (${definitions.join()}) ENGINE = Memory`,
    ...(rows.length > 0
      ? [`INSERT INTO ${name} SETTINGS precise_float_parsing = 1 VALUES ${tuples.join()}`]
      : []),
  ];
}

/** Loads the tables into a new chdb database, which the provider reads in a read-only session. */
export const holdInClickHouse: HoldTables = async (tables) => {
  const database = `database_${databases++}`;
  const statements = Object.entries(tables).flatMap(([name, table]) =>
    createTableSql(`${database}.${identifier(name)}`, table),
  );
  owner ??= openChdb();
  for (const query of [`CREATE DATABASE ${database} ENGINE = Memory`, ...statements])
    await owner.command({ query });
  const client = openChdb();
  for (const query of [`USE ${database}`, UNUSUAL_SETTINGS]) await client.command({ query });
  const provider = await clickhouseProvider({ client });

  const describe: Provider['describe'] = async (name, options) => {
    const { columns } = await provider.describe(name, options);
    return {
      columns: columns.map((column, i) => {
        const { type } = tables[name]!.columns[i]!;
        return type === 'datetime' || type === 'vector' ? { ...column, type } : column;
      }),
    };
  };
  async function close() {
    await provider.close();
    await client.close();
    await owner!.command({ query: `DROP DATABASE ${database}` });
  }
  return { provider: { ...provider, describe }, close };
};
