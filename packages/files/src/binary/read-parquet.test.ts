import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { afterAll, expect, test } from 'vitest';
import { failure, read, typesOf, valuesOf } from '../../test/read';

const folder = mkdtempSync(join(tmpdir(), 'imkit-parquet-'));
const instance = await DuckDBInstance.create();
const connection = await instance.connect();
afterAll(() => {
  instance.closeSync();
  rmSync(folder, { recursive: true });
});

async function parquet(select, options = '') {
  const path = join(folder, 'file.parquet');
  await connection.run(`COPY (${select}) TO '${path}' (FORMAT parquet${options})`);
  return readFileSync(path);
}

test.each(['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4'])(
  '%s row groups are read in order',
  async (codec) => {
    const select = "SELECT i, 'k' || i % 3 AS k FROM range(5000) t(i)";
    const { i, k } = valuesOf(
      await read(await parquet(select, `, COMPRESSION '${codec}', ROW_GROUP_SIZE 2048`)),
    );
    expect(i).toEqual(Array.from({ length: 5000 }, (_, row) => row));
    expect(k).toEqual(i.map((row) => `k${row % 3}`));
  },
);

test.each([
  ['9007199254740993::BIGINT', 'integer', '9007199254740993'],
  ['18446744073709551615::UBIGINT', 'integer', '18446744073709551615'],
  ["'-123456789012345678901'::DECIMAL(38, 0)", 'integer', '-123456789012345678901'],
  ['-12.34::DECIMAL(9, 2)', 'number(2)', -12.34],
  ['-0.1::DECIMAL(38, 18)', 'number(18)', -0.1],
  ['0.1::FLOAT', 'number', 0.1],
  ["'nan'::DOUBLE", 'number', null],
  ['false', 'boolean', false],
  ["' 007 '", 'string', ' 007 '],
  ["DATE '1969-12-31'", 'date', '1969-12-31'],
  ["DATE 'infinity'", 'date', null],
  ["TIMESTAMP '1969-12-31 23:59:59.9999'", 'datetime', '1969-12-31T23:59:59.999'],
  ["TIMESTAMP_NS '2024-01-02 03:04:05'", 'datetime', '2024-01-02T03:04:05.000'],
  ["TIMESTAMPTZ '2024-01-02 03:00:00+02'", 'timestamp', '2024-01-02T01:00:00.000Z'],
  ["TIME '14:30:00'", 'string', '14:30:00'],
  ['[1.5, 2]', 'vector', '[1.5,2]'],
  [
    "{ n: 1::BIGINT, s: ['a'], d: DATE '2024-01-02' }",
    'string',
    '{"n":1,"s":["a"],"d":"2024-01-02T00:00:00.000Z"}',
  ],
  ["'\\xFF\\x00'::BLOB", 'string', 'ff00'],
])('%s is of type %s', async (value, type, expected) => {
  const table = await read(await parquet(`SELECT ${value} AS x UNION ALL SELECT NULL`));
  expect([typesOf(table).x, valuesOf(table).x]).toEqual([type, [expected, null]]);
});

const GAPPY = Array.from({ length: 5000 }, (_, i) => ({
  few: i % 7 === 0 ? null : `k${i % 3}`,
  many: i % 5 === 0 ? null : i / 4,
  same: 'a',
  late: i < 3000 ? null : i % 2,
}));
const columnOf = (name) => GAPPY.map((row) => row[name]);
const GAPPY_COLUMNS = Object.fromEntries(Object.keys(GAPPY[0]).map((n) => [n, columnOf(n)]));

test.each(['V1', 'V2'])('nulls keep their rows in the encodings of Parquet %s', async (version) => {
  const select = `SELECT if(i % 7 = 0, NULL, 'k' || i % 3) AS few, if(i % 5 = 0, NULL, i / 4) AS many,
    'a' AS same, if(i < 3000, NULL, i % 2) AS late FROM range(5000) t(i)`;
  const bytes = await parquet(select, `, PARQUET_VERSION ${version}, ROW_GROUP_SIZE 2048`);
  expect(valuesOf(await read(bytes))).toEqual(GAPPY_COLUMNS);
});

test.each(['SNAPPY', 'UNCOMPRESSED'])('%s pages of the second version are read', async (codec) => {
  const types = { few: 'STRING', many: 'DOUBLE', same: 'STRING', late: 'INT32' };
  const columnData = Object.entries(types).map(([name, type]) => ({
    name,
    type,
    data: columnOf(name),
    nullable: name !== 'same',
  }));
  const bytes = parquetWriteBuffer({ columnData, codec, rowGroupSize: 2000, pageSize: 500 });
  expect(valuesOf(await read(new Uint8Array(bytes)))).toEqual(GAPPY_COLUMNS);
});

test('times that differ by less than a millisecond become one value', async () => {
  const table = await read(await parquet('SELECT make_timestamp(i % 4) AS t FROM range(99) r(i)'));
  expect(table.columns[0].dictionary).toEqual([null, 0]);
});

test('a file with no rows keeps its columns', async () => {
  const table = await read(await parquet('SELECT 1 AS a LIMIT 0'));
  expect([table.rowCount, typesOf(table)]).toEqual([0, { a: 'integer' }]);
});

test('a stated type overrules the stored one', async () => {
  const bytes = await parquet("SELECT 12 AS a, '13/01/2024' AS b");
  const table = await read(bytes, { columns: { a: { type: 'string' }, b: { type: 'date' } } });
  expect(valuesOf(table)).toEqual({ a: ['12'], b: ['2024-01-13'] });
});

test('a file that is cut short says so', async () => {
  const bytes = await parquet('FROM range(100)');
  expect((await failure(bytes.subarray(0, -20))).message).toContain('cut short');
});

test('a small file of too many cells is refused from its footer', async () => {
  const bytes = await parquet('SELECT 1 FROM range(5000)');
  expect(await failure(bytes, { limits: { cells: 4999 } })).toMatchObject({
    code: 'FILE_TOO_LARGE',
  });
});
