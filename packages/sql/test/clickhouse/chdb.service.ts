import { count, createEngine, filter, sql, sum } from '@imkit/engine';
import { afterAll, expect, it } from 'vitest';
import { openChdb } from '../../../../scripts/services/chdb';
import { clickhouseProvider } from '../../src';
import { checkFloats, floatRows } from '../float32';
import { rowsOf } from '../open-database';

const client = openChdb();
afterAll(() => client.close());

/** A provider on a table `t` that is made anew. */
async function fill(definition: string) {
  await client.command({ query: 'DROP TABLE IF EXISTS t' });
  await client.command({ query: `CREATE TABLE t ${definition}` });
  return clickhouseProvider({ client });
}

const VECTOR = [-1.5e-5, 1e-6, 1e-7, 0.1 + 0.2, 1.25e16, -1e20, 1e21, 100];

it.each([
  ['UInt64', "'18446744073709551615'", 'integer', '18446744073709551615'],
  ['Float32', '0.7', 'number', 0.7],
  ['Array(Float32)', '[0.7, 1.7091]', 'vector', [0.7, 1.7091]],
  ['Decimal(38, 4)', "'-1.2345'", 'number', -1.2345],
  ['LowCardinality(Nullable(String))', "'a'", 'string', 'a'],
  ['FixedString(4)', "'ab'", 'string', 'ab'],
  ["Enum8('sad' = 1)", "'sad'", 'string', 'sad'],
  ['IPv4', "'127.0.0.1'", 'string', '127.0.0.1'],
  ['Date', "'2024-05-15'", 'date', '2024-05-15T00:00:00.000Z'],
  ["DateTime('Asia/Tokyo')", "'2024-05-15 09:00:00'", 'timestamp', '2024-05-15T00:00:00.000Z'],
  ["DateTime64(9, 'UTC')", "'1969-12-31 23:59:59.9999'", 'timestamp', '1969-12-31T23:59:59.999Z'],
  ['Array(Float64)', `[${VECTOR.map((item) => item.toExponential())}]`, 'vector', VECTOR],
])('reads %s as its field type, also through a join', async (sqlType, text, type, value) => {
  const provider = await fill(
    `(x ${sqlType}, k Int8, next Int8) ENGINE = Memory AS SELECT CAST(${text} AS ${sqlType}), 1, 2`,
  );
  expect((await provider.describe('t')).columns[0]).toMatchObject({ type });
  const joins = {
    found: { table: 't', on: { k: 'k' } },
    missing: { table: 't', on: { next: 'k' } },
  };
  expect(await rowsOf(provider, { groupBy: ['x', 'found.x', 'missing.x'] }, { joins })).toEqual([
    [value, value, null],
  ]);
});

it('reads 32-bit floats as their shortest decimals', async () => {
  const provider = await fill('(x Nullable(Float32), y Nullable(Float64)) ENGINE = Memory');
  await client.command({
    query: `INSERT INTO t SETTINGS precise_float_parsing = 1 VALUES ${floatRows('nan')}`,
  });
  await checkFloats(provider);
});

it('reads columns named as its own outputs are', async () => {
  const provider = await fill(
    'ENGINE = Memory AS SELECT number AS _0, 2 * number AS __0 FROM numbers(4)',
  );
  const query = { measures: { total: sum('__0') }, filters: [filter('_0').gt(1)] };
  expect(await rowsOf(provider, query)).toEqual([[10]]);
});

it('runs a SQL measure, and quotes no SQL when one fails', async () => {
  const provider = await fill('ENGINE = Memory AS SELECT number AS x FROM numbers(4)');
  expect(await rowsOf(provider, { measures: { n: sql('sumIf(t.x, x > 1)') } })).toEqual([[5]]);
  await expect(rowsOf(provider, { measures: { n: sql('sum(secret)') } })).rejects.toMatchObject({
    code: 'PROVIDER_FAILED',
    message: 'ClickHouse failed with error 47 (UNKNOWN_IDENTIFIER).',
  });
});

it.each([
  ['toDate(number)', filter('x').lt('1970-01-05')],
  ['toDateTime(number)', filter('x').lt('1970-01-01T00:00:04Z')],
  ['toDateTime64(number, 6)', filter('x').lt('1970-01-01T00:00:04Z')],
  ['number / 2', filter('x').lt(2)],
  ['toFloat32(number / 10)', filter('x').le(0.3)],
  ['toString(number)', filter('x').in('0', '1', '2', '3')],
])('lets a primary key of %s serve a filter', async (key, where) => {
  const provider = await fill(
    `ENGINE = MergeTree ORDER BY x SETTINGS index_granularity = 100 AS SELECT ${key} AS x FROM numbers(10000)`,
  );
  const engine = createEngine({ sources: { t: { provider } } });
  const { scans, result } = await engine.explain({
    source: 't',
    measures: { n: count(), last: count('x') },
    filters: [where],
  });
  expect(result.rows).toMatchObject([{ n: 4 }]);
  const estimate = await client.query({
    query: `EXPLAIN ESTIMATE ${scans[0]!.sql}`,
    format: 'JSONEachRow',
  });
  const [{ rows }] = await estimate.json<{ rows: number }>();
  expect(Number(rows)).toBeLessThan(1000);
});
