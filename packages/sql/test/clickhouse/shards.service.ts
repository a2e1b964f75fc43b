import { ClickHouseLogLevel, createClient } from '@clickhouse/client';
import {
  avg,
  count,
  countDistinct,
  createEngine,
  field,
  filter,
  max,
  median,
  min,
  stddev,
  sum,
  type Query,
} from '@imkit/engine';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startCluster } from '../../../../scripts/services/clickhouse';
import { clickhouseProvider } from '../../src';
import { rowsOf } from '../open-database';
import { batchSizes, listOf, sumOf } from '../scans';

const SOON = { timeout: 15_000 };
const ODD = ["it's", 'a\\', '50%', '500', '{x:String}', 'a\0b', 'é\n', '', "\\') OR 1 --", null];
const ROWS = Array.from({ length: 60 }, (_, x) => ({
  x,
  amount: x % 7 === 0 ? null : x / 4,
  big: 2n ** 62n + BigInt(x % 3),
  'odd "name\\': ODD[x % ODD.length]!,
  at: new Date(Date.UTC(2024, 2, 1 + 5 * x, 5 * x)),
}));
const TOTAL = { rowCount: 1, columns: [[1770]] };
const odd = 'odd "name\\';

let cluster: Awaited<ReturnType<typeof startCluster>>;

async function run(shard: number, query: string) {
  const response = await fetch(cluster.shards[shard]!.url, { method: 'POST', body: query });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text.trim();
}

async function open(user = 'reader', password = user) {
  const url = Object.assign(new URL(cluster.shards[0]!.url), { username: user, password }).href;
  const provider = await clickhouseProvider({ url });
  onTestFinished(() => provider.close());
  return provider;
}

/** How many queries of a table run on each shard. */
const running = (table: string) =>
  Promise.all(
    [0, 1].map((shard) =>
      run(
        shard,
        `SELECT count() FROM system.processes WHERE query LIKE '%${table}%' AND query NOT LIKE '%system.%'`,
      ).then(Number),
    ),
  );

beforeAll(async () => {
  cluster = await startCluster();
  for (const shard of [0, 1]) {
    const rows = ROWS.filter(({ x }) => x % 2 === shard).map((row) =>
      JSON.stringify({ ...row, big: String(row.big), at: row.at.getTime() / 1000 }),
    );
    for (const query of [
      'CREATE TABLE part (x Int32, amount Nullable(Float64), big Int64, `odd "name\\\\` Nullable(String), at DateTime) ENGINE = MergeTree ORDER BY x',
      'CREATE TABLE t AS part ENGINE = Distributed(pair, default, part)',
      `INSERT INTO part FORMAT JSONEachRow\n${rows.join('\n')}`,
      'CREATE VIEW endless_part AS SELECT toInt64(number) AS x FROM system.numbers',
      'CREATE TABLE endless (x Int64) ENGINE = Distributed(pair, default, endless_part)',
    ]) {
      await run(shard, query);
    }
  }
});
afterAll(() => cluster.remove());

describe('a Distributed table, for a read-only user', () => {
  const measures = {
    n: count(),
    total: sum('amount'),
    mean: avg('amount'),
    names: countDistinct(odd),
    first: min('at'),
  };
  it.each<[string, Omit<Query, 'source'>]>([
    ['totals', { measures }],
    ['no rows', { measures, filters: [filter('x').lt(0)] }],
    ['nulls and odd text', { groupBy: odd, measures, rollup: true }],
    [
      'an exclusion',
      { groupBy: odd, measures, filters: [{ field: odd, operation: 'NOT IN', values: ['500'] }] },
    ],
    ['a pattern', { groupBy: odd, filters: [filter(odd).contains('%')] }],
    [
      'big integers',
      {
        groupBy: 'big',
        measures: { total: sum('big'), top: max('big') },
        filters: [filter('big').gt(2n ** 62n)],
      },
    ],
    [
      'steps',
      {
        groupBy: [
          { field: 'x', step: 25 },
          { field: 'amount', step: 2.5 },
        ],
        measures,
      },
    ],
    [
      'the top of both shards',
      { groupBy: odd, measures, orderBy: [{ field: 'total', desc: true }], limit: 3 },
    ],
    [
      'a measure named as a column',
      { measures: { amount: sum('amount') }, filters: [filter('amount').gt(1)] },
    ],
    [
      'conditions and arithmetic',
      {
        measures: {
          n: count().filter(filter('amount').gt(3)),
          m: sum(field('x').multiply('amount')),
        },
      },
    ],
    ...(['HOUR', 'DAY', 'WEEK', 'MONTH', 'QUARTER'] as const).map(
      (granularity): [string, Omit<Query, 'source'>] => [
        `each ${granularity}`,
        {
          groupBy: { field: 'at', granularity },
          measures,
          filters: [filter('at').ge('2024-03-06')],
        },
      ],
    ),
  ])('answers as the same rows in memory do: %s', async (_, query) => {
    const provider = await open();
    const calendar = { timeZone: 'America/New_York', weekStart: 0, fiscalYearStart: 2 };
    const engine = createEngine({ ...calendar, sources: { t: { provider }, memory: ROWS } });
    const [sharded, expected] = await Promise.all(
      ['t', 'memory'].map((source) => engine.query({ ...query, source })),
    );
    expect(sharded!.rows).toEqual(expected!.rows);
  });

  it('selects each odd value, though this version takes no parameters', async () => {
    const provider = await open();
    for (const value of ODD) {
      const query = { groupBy: odd, measures: { n: count() }, filters: [filter(odd).in(value)] };
      expect(await rowsOf(provider, query)).toEqual([[value, 6]]);
    }
  });

  it.each([
    ['a median or a percentile', { measures: { m: median('x') } }],
    ['a variance or a standard deviation', { measures: { s: stddev('x') } }],
    ['a join', { groupBy: 'same.amount' }],
  ])('refuses %s, which this version cannot run', async (what, query) => {
    const joins = { same: { table: 't', on: { x: 'x' } } };
    await expect(rowsOf(await open(), query, { joins })).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: `ClickHouse 18.16.1 cannot run ${what}. Upgrade to version 25 or later.`,
    });
  });

  it.each([
    [
      'a virtual table',
      { table: { kind: 'values', columns: [{ name: 'x', type: 'integer', values: [1] }] } },
    ],
    [
      'toDate on text',
      { groups: [{ kind: 'toDate', type: 'date', of: listOf('t').groups[0]!, format: 'yyyy' }] },
    ],
    [
      'a cast between text and a time',
      { groups: [{ kind: 'column', type: 'string', name: 'at' }] },
    ],
  ] as const)('refuses a scan with %s', async (what, parts) => {
    await expect((await open()).scan({ ...listOf('t'), ...parts })).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining(what),
    });
  });

  it('aggregates a subquery', async () => {
    const of = { kind: 'column', type: 'integer', name: '0' } as const;
    const scan = {
      ...sumOf('t'),
      table: { kind: 'scan', scan: listOf('t') },
      aggregates: [{ aggregation: 'sum', of }],
    } as const;
    expect(await (await open()).scan(scan)).toEqual(TOTAL);
  });

  it("refuses a statement longer than the user's limit", async () => {
    const filters = [filter(odd).in('x'.repeat(300_000))];
    const query = { measures: { n: count() }, filters };
    await expect(rowsOf(await open(), query)).rejects.toMatchObject({ code: 'UNSUPPORTED' });
    expect(await rowsOf(await open('lenient'), query)).toEqual([[0]]);
  });
});

describe('real schemas', () => {
  const key = '00000000-0000-4000-8000-00000000000a';
  beforeAll(async () => {
    for (const shard of [0, 1]) {
      for (const query of [
        `CREATE TABLE versions (id UUID, mood Enum8('sad' = 1), code FixedString(4), price Decimal(38, 18), day Date, x Int32)
          ENGINE = ReplacingMergeTree ORDER BY id`,
        'CREATE TABLE current AS versions ENGINE = Distributed(pair, default, versions)',
        "CREATE TABLE nested AS versions ENGINE = Merge(default, '^versions$')",
        'SYSTEM STOP MERGES',
        ...[100, 120].map(
          (x) => `INSERT INTO versions VALUES ('${key}', 'sad', 'ab', 1000.03, '2024-01-08', ${x})`,
        ),
      ]) {
        await run(shard, query);
      }
    }
  });

  it('counts no superseded row on any shard', async () => {
    const query = { measures: { n: count(), total: sum('x') } };
    expect(await run(0, 'SELECT count() FROM current')).toBe('4');
    expect(await rowsOf(await open(), query, { table: 'current' })).toEqual([[2, 240]]);
    expect(await rowsOf(await open(), query, { table: 'nested' })).toEqual([[1, 120]]);
  });

  it.each([
    filter('id').in(key.toUpperCase(), 'nobody'),
    filter('mood').in('sad'),
    filter('mood').in('sad', 'glad'),
    filter('code').in('ab', 'too long'),
    filter('price').in(1000.03),
    filter('day').in('2024-01-08'),
    filter('day').between('1900-01-01', '2999-01-01'),
    filter('code').notIn('cd'),
  ])('filters by %j', async (where) => {
    const query = { measures: { n: count() }, filters: [where] };
    expect(await rowsOf(await open(), query, { table: 'current' })).toEqual([[2]]);
  });

  it('reads extremes and the latest rows', async () => {
    const provider = await open();
    const measures = { first: min('at'), last: max('x') };
    expect(await rowsOf(provider, { measures })).toEqual([[ROWS[0]!.at.toISOString(), 59]]);
    expect(await rowsOf(provider, { measures, filters: [filter('x').lt(0)] })).toEqual([
      [null, null],
    ]);
    const orderBy = [{ field: 'at', desc: true }];
    expect(await rowsOf(provider, { select: ['x'], orderBy, limit: 2 })).toEqual([[59], [58]]);
  });

  it('knows a zone by its former name', async () => {
    const query = { groupBy: { field: 'at', granularity: 'DAY' }, limit: 1 } as const;
    expect(await rowsOf(await open(), query, { timeZone: 'Asia/Calcutta' })).toEqual([
      ['2024-02-29T18:30:00.000Z'],
    ]);
  });
});

describe('aborts and streams', () => {
  it('stops a scan that is aborted just before the provider closes', async () => {
    const [provider, controller] = [await open(), new AbortController()];
    const scan = provider.scan(sumOf('endless'), controller).catch(() => {});
    await expect.poll(() => running('endless'), SOON).toEqual([1, 1]);
    controller.abort();
    await Promise.all([scan, provider.close()]);
    await expect.poll(() => running('endless'), SOON).toEqual([0, 0]);
  });

  it("stops a scan at the client's request_timeout, even on a client of one connection", async () => {
    const client = createClient({
      url: cluster.shards[0]!.url,
      request_timeout: 1000,
      max_open_connections: 1,
      log: { level: ClickHouseLogLevel.OFF },
    });
    onTestFinished(() => client.close());
    const provider = await clickhouseProvider({ client });
    await expect(provider.scan(sumOf('endless'))).rejects.toMatchObject({ code: 'TIMEOUT' });
    await expect.poll(() => running('endless'), SOON).toEqual([0, 0]);
  });

  it('stops an aborted scan on both shards', async () => {
    const controller = new AbortController();
    const scan = (await open()).scan(sumOf('endless'), controller);
    await expect.poll(() => running('endless'), SOON).toEqual([1, 1]);
    controller.abort('outdated');
    await expect(scan).rejects.toBe('outdated');
    await expect.poll(() => running('endless'), SOON).toEqual([0, 0]);
  });

  it('streams an endless table, and stops it when the reader leaves', async () => {
    for await (const { rowCount } of (await open()).stream!(listOf('endless'))) {
      expect(rowCount).toBeLessThanOrEqual(2048);
      break;
    }
    await expect.poll(() => running('endless'), SOON).toEqual([0, 0]);
  });

  it('fails a stream whose query fails after its first rows', async () => {
    await run(
      0,
      'CREATE VIEW faulty AS SELECT number + throwIf(number = 200000) AS x FROM system.numbers',
    );
    const batches = (await open()).stream!(listOf('faulty'));
    expect((await batches[Symbol.asyncIterator]().next()).done).toBe(false);
    await expect(batchSizes(batches)).rejects.toThrow('ClickHouse failed with error 395.');
  });

  it("leaves the user's client open", async () => {
    const client = createClient({ url: cluster.shards[0]!.url });
    onTestFinished(() => client.close());
    const provider = await clickhouseProvider({ client });
    expect(await provider.scan(sumOf('t'))).toEqual(TOTAL);
    await provider.close();
    expect(await client.ping()).toEqual({ success: true });
  });
});

describe('faults', () => {
  const lost = {
    code: 'UNREACHABLE',
    message: 'ClickHouse, or one of its shards, cannot be reached. Try again shortly.',
  };

  it.each([
    ['the other shard', 1],
    ['the server itself', 0],
  ])('gives no partial answer while %s is down, and then recovers', async (_, index) => {
    const shard = cluster.shards[index]!;
    const providers = [await open(), await open('lenient')];
    for (const provider of providers) expect(await provider.scan(sumOf('t'))).toEqual(TOTAL);
    const cut = providers[0]!.scan(sumOf('endless')).catch((error: unknown) => error);
    await expect.poll(() => running('endless'), SOON).toEqual([1, 1]);

    await shard.stop();
    try {
      expect(await cut).toMatchObject(lost);
      for (const provider of providers)
        await expect(provider.scan(sumOf('t'))).rejects.toMatchObject(lost);
    } finally {
      await shard.start();
    }
    for (const provider of providers) expect(await provider.scan(sumOf('t'))).toEqual(TOTAL);
  });

  it('refuses a user who is bound to skip shards that are down', async () => {
    await expect((await open('stubborn')).scan(sumOf('t'))).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining('set skip_unavailable_shards = 0'),
    });
  });

  it('names no user when it is refused', async () => {
    await expect((await open('reader', 'wrong')).describe('t')).rejects.toMatchObject({
      code: 'PROVIDER_FAILED',
      message:
        'ClickHouse refused the connection. Check its user, password, database and TLS settings.',
    });
  });
});
