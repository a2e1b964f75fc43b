import {
  count,
  createEngine,
  filter,
  max,
  min,
  sum,
  type Query,
  type SourceOptions,
} from '@imkit/engine';
import { afterAll, describe, expect, it } from 'vitest';
import { openChdb } from '../../../../scripts/services/chdb';
import { clickhouseProvider } from '../../src';
import { rowsOf } from '../open-database';
import { recordScans } from '../record-scans';

const client = openChdb();
afterAll(() => client.close());

const ROWS = 20_000;
const uuid = (n: number) => `abcdef00-0000-4000-8000-${String(n).padStart(12, '0')}`;
const UUID = "'abcdef00-0000-4000-8000-' || leftPad(toString(n), 12, '0')";
const TEXT = "'k' || leftPad(toString(n), 5, '0')";
const TIME = "toDateTime('2024-01-01 00:00:00', 'UTC') + n * 86400";

/** Each type, its value in row `n`, and a filter value that only row 7 has. */
const KEYS = [
  ['UUID', UUID, uuid(7).toUpperCase()],
  ['Nullable(UUID)', UUID, uuid(7)],
  ["Enum8('fine' = 1, 'it\\'s' = 2)", 'if(n = 7, 2, 1)', "it's"],
  ['FixedString(8)', TEXT, 'k00007'],
  ['IPv4', '167772160 + n', '10.0.0.7'],
  ['IPv6', "'2001:db8::' || hex(n)", '2001:db8::7'],
  ['Float32', 'n / 10', 0.7],
  ['Float64', 'n / 10', 0.7],
] as const;
const ORDERED = [
  ['String', TEXT, 'k00007'],
  ['LowCardinality(String)', TEXT, 'k00007'],
  ['UInt32', 'n', 7],
  ['Nullable(Int64)', 'n', 7],
  ['Decimal(9, 2)', 'toDecimal64(n, 2) / 100', 0.07],
  ['Decimal(38, 18)', 'toDecimal64(n, 2) / 100', 0.07],
  ['Date', TIME, '2024-01-08'],
  ['Date32', TIME, '2024-01-08'],
  ["DateTime('Asia/Tokyo')", TIME, '2024-01-08T00:00:00Z'],
  ['DateTime64(3)', TIME, '2024-01-08T00:00:00Z'],
  ['DateTime64(6)', TIME, '2024-01-08T00:00:00Z'],
] as const;

async function create(table: string, definition: string, ...inserts: string[]) {
  await client.command({ query: `DROP TABLE IF EXISTS ${table}` });
  await client.command({ query: `CREATE TABLE ${table} ${definition}` });
  for (const rows of inserts) await client.command({ query: `INSERT INTO ${table} ${rows}` });
}

const fill = (type: string, value: string, keys = 'ORDER BY x') =>
  create(
    't',
    `(n Int32, one Int8, x ${type}) ENGINE = MergeTree ${keys} SETTINGS index_granularity = 100, allow_nullable_key = 1`,
    `SELECT number + 1 AS n, 1, CAST(${value} AS ${type}) FROM numbers(${ROWS})`,
  );

/** The rows of a query, and what EXPLAIN says of its statement. */
async function explain(kind: string, query: Omit<Query, 'source'>, source?: SourceOptions) {
  const { provider, statements } = recordScans(await clickhouseProvider({ client }));
  const rows = await rowsOf(provider, query, source);
  const { sql } = (await statements()).at(-1)!;
  const plan = await client.query({ query: `EXPLAIN ${kind} ${sql}`, format: 'JSONEachRow' });
  return { rows, sql, plan: await plan.json<{ rows: number; explain: string }>() };
}

/** The rows that pass some filters, which ClickHouse must find in a few granules. */
async function matching(filters: Query['filters'], source?: SourceOptions) {
  const { rows, plan, sql } = await explain('ESTIMATE', { groupBy: 'n', filters }, source);
  expect(Number(plan[0]?.rows ?? 0), sql).toBeLessThan(1000);
  return rows.flat();
}

describe('keys', () => {
  it.each([...KEYS, ...ORDERED])(
    'finds a value of %s by the sort key',
    async (type, sql, value) => {
      await fill(type, sql, 'ORDER BY (one, x)');
      const one = filter('one').in(1);
      expect(await matching([one, filter('x').in(value)])).toEqual([7]);
      // A float is also null where it is NaN, which no key can find.
      if (type.startsWith('Float')) return;
      expect(await matching([one, filter('x').in(value, null)])).toEqual([7]);
      if (typeof value !== 'string' || type.startsWith('Date')) return;
      const invalid = ['no such value', '', 'k00008\0'];
      expect(await matching([one, filter('x').in(...invalid)])).toEqual([]);
      expect(await matching([one, filter('x').in(...invalid, value)])).toEqual([7]);
      const others = {
        measures: { n: count() },
        filters: [filter('x').notIn(...invalid, '1', value)],
      };
      expect((await explain('', others)).rows).toEqual([[ROWS - 1]]);
    },
  );

  it.each(ORDERED)('finds a range and the ends of %s by the sort key', async (type, sql, value) => {
    await fill(type, sql);
    expect(await matching([filter('x').le(value)])).toEqual([1, 2, 3, 4, 5, 6, 7]);

    const orderBy = [{ field: 'x', desc: true }];
    const latest = await explain('PIPELINE', { select: ['n', 'x'], orderBy, limit: 50 });
    expect(latest.rows.map(([n]) => n)).toEqual(Array.from({ length: 50 }, (_, i) => ROWS - i));
    // ClickHouse itself neither reads a Nullable key backwards nor keeps its extremes.
    const isNullable = type.startsWith('Nullable');
    if (!isNullable) expect(JSON.stringify(latest.plan), latest.sql).toContain('InReverseOrder');

    const measures = { last: max('x'), first: min('x') };
    const ends = await explain('', { measures });
    expect(ends.rows[0]![0]).toBe(latest.rows[0]![1]);
    if (!isNullable)
      expect(JSON.stringify(ends.plan), ends.sql).toContain('_minmax_count_projection');
    const none = await explain('', { measures, filters: [filter('n').lt(0)] });
    expect(none.rows).toEqual([[null, null]]);
  });

  it.each([
    ['DateTime', 'ORDER BY (one, toDate(x))'],
    ['DateTime64(3)', 'ORDER BY (one, toStartOfHour(x))'],
    ['Date', 'ORDER BY (one, toYYYYMM(x))'],
    ['DateTime', 'PARTITION BY toYear(x) ORDER BY one'],
  ])('finds a day of a %s given %s', async (type, keys) => {
    await fill(type, TIME, keys);
    const filters = [filter('one').in(1), filter('x').in('2024-01-08')];
    expect(await matching(filters)).toEqual([7]);
    for (const x of [{ type: 'datetime' }, { type: 'date', timeZone: 'Asia/Tokyo' }] as const)
      expect(await matching(filters, { fields: { x } })).toEqual([7]);
    const always = {
      measures: { n: count() },
      filters: [filter('x').between('1800-01-01', '2999-01-01')],
    };
    expect((await explain('', always)).rows).toEqual([[ROWS]]);
  });

  it('joins on UUIDs, with null where there is no match', async () => {
    await fill('UUID', UUID);
    await create('few', '(x UUID, name String) ENGINE = Memory', `VALUES ('${uuid(7)}', 'a')`);
    const joins = { few: { table: 'few', on: { x: 'x' } } };
    const query = { groupBy: ['n', 'few.x'], filters: [filter('x').in(uuid(7), uuid(8))] };
    const { rows, plan } = await explain('ESTIMATE', query, { joins });
    expect(rows).toEqual([
      [7, uuid(7)],
      [8, null],
    ]);
    expect(Number(plan[0]!.rows)).toBeLessThan(1000);
  });
});

describe('superseded rows', () => {
  const measures = { n: count(), total: sum('amount') };
  const COLUMNS = '(id Int32, amount Int32, sign Int8, version Int32)';
  const VERSIONS = ['VALUES (1, 100, 1, 1), (2, 50, 1, 1)', 'VALUES (1, 120, 1, 2)'];
  const CANCELLED = [VERSIONS[0]!, 'VALUES (1, 100, -1, 1), (1, 120, 1, 2)'];

  async function fillUnmerged(columns: string, engine: string, inserts: string[]) {
    await create('t', `${columns} ENGINE = ${engine} ORDER BY id`);
    await client.command({ query: 'SYSTEM STOP MERGES t' });
    for (const rows of inserts) await client.command({ query: `INSERT INTO t ${rows}` });
    return clickhouseProvider({ client });
  }

  it.each([
    ['MergeTree', VERSIONS, [3, 270]],
    ['ReplacingMergeTree(version)', VERSIONS, [2, 170]],
    ['CollapsingMergeTree(sign)', CANCELLED, [2, 170]],
    ['VersionedCollapsingMergeTree(sign, version)', CANCELLED, [2, 170]],
    ['SummingMergeTree(amount)', VERSIONS, [2, 270]],
  ])('reads a %s as it will be once merged', async (engine, inserts, expected) => {
    const provider = await fillUnmerged(COLUMNS, engine, inserts);
    expect(await rowsOf(provider, { measures })).toEqual([expected]);
    await create('both', "AS t ENGINE = Merge(currentDatabase(), '^t$')");
    expect(await rowsOf(provider, { measures }, { table: 'both' })).toEqual([expected]);

    await create('ids', '(id Int32) ENGINE = MergeTree ORDER BY id', 'VALUES (1), (2)');
    const joins = { t: { table: 't', type: 'inner', on: { id: 'id' } } } as const;
    const joined = { measures: { n: count(), total: sum('t.amount') } };
    expect(await rowsOf(provider, joined, { table: 'ids', joins })).toEqual([expected]);
    const lookup = { joins: { ids: { table: 'ids', type: 'inner', on: { id: 'id' } } } } as const;
    expect(await rowsOf(provider, { measures }, lookup)).toEqual([expected]);
  });

  it('reads an AggregatingMergeTree, also through a materialized view', async () => {
    const columns = '(id Int32, amount SimpleAggregateFunction(max, Int32))';
    const inserts = ['VALUES (1, 100), (2, 50)', 'VALUES (1, 120)'];
    const provider = await fillUnmerged(columns, 'AggregatingMergeTree', inserts);
    await create('feed', '(id Int32, amount Int32) ENGINE = Null');
    await client.command({ query: 'CREATE MATERIALIZED VIEW peaks TO t AS SELECT * FROM feed' });
    for (const table of ['t', 'peaks'])
      expect(await rowsOf(provider, { measures }, { table })).toEqual([[2, 170]]);
    await client.command({ query: 'DROP VIEW peaks' });
  });

  it('finds no superseded row by its old value', async () => {
    const provider = await fillUnmerged(COLUMNS, 'ReplacingMergeTree', VERSIONS);
    expect(await rowsOf(provider, { select: ['id'], filters: [filter('amount').in(100)] })).toEqual(
      [],
    );
  });
});

it.each(['Decimal(38, 18)', 'Nullable(Decimal(76, 30))', 'Decimal(18, 14)'])(
  'reads a %s as the nearest float',
  async (type) => {
    const prices = Array.from({ length: 2000 }, (_, i) => ((99_000 + i) / 100).toFixed(2));
    await create('t', `(x ${type}) ENGINE = Memory`, `VALUES ('${prices.join("'), ('")}')`);
    const provider = await clickhouseProvider({ client });
    expect((await rowsOf(provider, { groupBy: 'x' })).flat()).toEqual(prices.map(Number));
    const engine = createEngine({ sources: { t: { provider } } });
    const measures = { n: count(), total: sum('x'), top: max('x') };
    const filters = [filter('x').in(1000.03, 1000.04)];
    const { rows } = await engine.query({ source: 't', measures, filters });
    expect(rows).toEqual([{ n: 2, total: 2000.07, top: 1000.04 }]);
  },
);
