import { count, createEngine, filter, sql, sum } from '@imkit/engine';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeAbandonedStatements } from '../../test/abandoned-statements';
import { rowsOf } from '../../test/open-database';
import { usePostgres } from '../../test/open-postgres';
import { batchSizes, listOf, sumOf } from '../../test/scans';
import { postgresProvider } from './postgres-provider';

const postgres = usePostgres();
const { server, run, open, fill, busy } = postgres;
const SOON = { timeout: 15_000 };
const NUMBERS = `
  CREATE TABLE t AS SELECT generate_series(1, 5000) AS x;
  CREATE VIEW slow AS SELECT 1 AS x FROM pg_sleep(600)`;
const TOTAL = { rowCount: 1, columns: [[12_502_500]] };

describe('types', () => {
  it.each([
    ['smallint', '7', 'integer', 7],
    ['numeric(30, 0)', '123456789012345678901234567', 'integer', '123456789012345678901234567'],
    ['numeric(9, 2)', 'NaN', 'number', null],
    ['numeric', '1.125', 'number', 1.125],
    ['real', '0.5', 'number', 0.5],
    ['amount', '2.50', 'number', 2.5],
    ['char(4)', 'ab', 'string', 'ab'],
    ['mood', 'sad', 'string', 'sad'],
    ['jsonb', '{"a":1}', 'string', '{"a": 1}'],
    ['date', '0044-03-15 BC', 'date', '-000043-03-15T00:00:00.000Z'],
    ['timestamp(0)', 'infinity', 'datetime', null],
    ['timestamptz', '1969-12-31 23:59:59.9999+00', 'timestamp', '1969-12-31T23:59:59.999Z'],
    ['integer[]', '{1,2}', 'vector', [1, 2]],
  ])('reads %s %s as a field of type %s', async (sqlType, text, type, value) => {
    const provider = await fill(`
      CREATE TYPE mood AS ENUM ('sad'); CREATE DOMAIN price AS numeric(9, 2);
      CREATE DOMAIN amount AS price; CREATE TABLE t (x ${sqlType}); INSERT INTO t VALUES ('${text}')`);
    expect((await provider.describe('t')).columns).toMatchObject([{ type }]);
    expect(await rowsOf(provider, { groupBy: 'x' })).toEqual([[value]]);
  });

  it('leaves a decimal NaN out of sums and comparisons', async () => {
    const provider = await fill(
      "CREATE TABLE t (x numeric(9, 2)); INSERT INTO t VALUES (1), ('NaN')",
    );
    const measures = { total: sum('x'), above: count().filter(filter('x').gt(0)) };
    expect(await rowsOf(provider, { measures })).toEqual([[1, 1]]);
  });

  it('tells apart text that its collation takes as equal', async () => {
    const provider = await fill(`
      CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
      CREATE TABLE t (x text COLLATE loose); INSERT INTO t VALUES ('a'), ('A')`);
    expect(await rowsOf(provider, { groupBy: 'x' })).toEqual([['A'], ['a']]);
    expect(await rowsOf(provider, { groupBy: 'x', filters: [filter('x').in('a')] })).toEqual([
      ['a'],
    ]);
  });

  it('takes CET as a zone with summer time', async () => {
    const provider = await fill("CREATE TABLE t AS SELECT timestamptz '2024-07-01 22:30Z' AS x");
    const groupBy = { field: 'x', granularity: 'DAY' } as const;
    expect(await rowsOf(provider, { groupBy }, { timeZone: 'CET' })).toEqual([
      ['2024-07-01T22:00:00.000Z'],
    ]);
  });
});

describe('access', () => {
  it('finds a materialized view by its schema, with only the columns that a role may read', async () => {
    await run(`
      CREATE SCHEMA shop; CREATE MATERIALIZED VIEW shop.sales AS SELECT 1 AS x, 2 AS secret;
      CREATE TABLE shop.wages (x integer); CREATE ROLE clerk LOGIN PASSWORD 'clerk';
      GRANT USAGE ON SCHEMA shop TO clerk; GRANT SELECT (x) ON shop.sales TO clerk`);
    const provider = await open({ username: 'clerk', password: 'clerk' });
    expect(await provider.describe('shop.sales')).toEqual({
      columns: [{ name: 'x', type: 'integer' }],
    });
    await expect(provider.describe('shop.wages')).rejects.toMatchObject({ code: 'UNKNOWN_TABLE' });
  });

  it('runs SQL measures, but none that writes', async () => {
    const provider = await fill(`${NUMBERS}; CREATE SEQUENCE ids`);
    expect(await rowsOf(provider, { measures: { n: sql('max(x) * 2') } })).toEqual([[10_000]]);
    const measures = { n: sql("max(nextval('ids'))") };
    await expect(rowsOf(provider, { measures })).rejects.toThrow('read-only transaction');
  });

  it("leaves the user's pool open, with its settings and parsers", async () => {
    await fill(NUMBERS);
    const types = { getTypeParser: () => (text: string) => `<${text}>` };
    const pool = new pg.Pool({ connectionString: server().url, max: 1, types });
    onTestFinished(() => pool.end());
    await pool.query("SET TimeZone = 'Asia/Tokyo'");
    const provider = await postgresProvider({ pool });
    expect(await provider.scan(sumOf('t'))).toEqual(TOTAL);
    await provider.close();
    await expect(provider.scan(sumOf('t'))).rejects.toThrow('closed');
    expect((await pool.query('SHOW TimeZone')).rows).toEqual([{ TimeZone: '<Asia/Tokyo>' }]);
  });

  it.each([
    ['s', filter('s').in('k5')],
    ['x', filter('x').in(5)],
    ['ts', filter('ts').lt('2024-01-01T00:05:00Z')],
  ])('lets an index on %s serve a filter', async (column, where) => {
    const provider = await fill(`
      CREATE TABLE t AS SELECT x, 'k' || x AS s, timestamptz '2024-01-01Z' + x * interval '1 min' AS ts
      FROM generate_series(1, 5000) x; CREATE INDEX quick ON t (${column}); ANALYZE t`);
    const engine = createEngine({ sources: { t: { provider } } });
    const { scans } = await engine.explain({
      source: 't',
      measures: { n: count() },
      filters: [where],
    });
    const { rows } = await run(`EXPLAIN ${scans[0]!.sql}`, scans[0]!.parameters);
    expect(JSON.stringify(rows)).toContain('Index Cond');
  });

  it.each([
    ['U+0000', ['a\0']],
    ['at most 65535', Array.from({ length: 65_536 }, (_, i) => `v${i}`)],
  ])('refuses values that it cannot send: %s', async (problem, values) => {
    const provider = await fill('CREATE TABLE t (x text)');
    const filters = [{ field: 'x', operation: 'IN', values }] as const;
    await expect(rowsOf(provider, { groupBy: 'x', filters })).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining(problem),
    });
  });

  it.each([[undefined], [{}], [{ url: 'mysql://me:hush@db' }], [{ uri: 'postgres://me:hush@db' }]])(
    'refuses the options %j without quoting a URL',
    async (options) => {
      await expect(postgresProvider(options as never)).rejects.toMatchObject({
        code: 'INVALID_OPTION',
        message: expect.not.stringContaining('hush'),
      });
    },
  );
});

describe('aborts and streams', () => {
  it('stops the backends of aborted scans, even with every connection taken', async () => {
    const provider = await fill(NUMBERS);
    await provider.describe('slow');
    const controllers = Array.from({ length: 12 }, () => new AbortController());
    const scans = controllers.map(({ signal }) => provider.scan(sumOf('slow'), { signal }));
    await expect.poll(busy, SOON).toEqual(Array(10).fill('PgSleep'));
    for (const controller of controllers) controller.abort('outdated');
    expect(await Promise.allSettled(scans)).toEqual(
      Array(12).fill({ status: 'rejected', reason: 'outdated' }),
    );
    await expect.poll(busy, SOON).toEqual([]);
    expect(await provider.scan(sumOf('t'))).toEqual(TOTAL);
  });

  it('streams in batches, and fetches none before it is asked for', async () => {
    const provider = await fill(
      `${NUMBERS}; CREATE VIEW faulty AS SELECT 1 / (5000 - x) AS x FROM t`,
    );
    expect(await batchSizes(provider.stream!(listOf('t')))).toEqual([2048, 2048, 904]);
    const batches = provider.stream!(listOf('faulty'));
    expect((await batches[Symbol.asyncIterator]().next()).value.rowCount).toBe(2048);
    await expect(batchSizes(batches)).rejects.toThrow('PostgreSQL failed: division by zero');
  });

  it.each(['leaves', 'aborts', 'closes'])(
    "frees a stream's cursor when its reader %s",
    async (way) => {
      const provider = await fill(NUMBERS);
      const controller = new AbortController();
      const batches = provider.stream!(listOf('t'), controller)[Symbol.asyncIterator]();
      await batches.next();
      await expect.poll(busy, SOON).toEqual(['idle in transaction']);
      if (way === 'leaves') await batches.return!();
      else if (way === 'aborts') controller.abort();
      else await provider.close();
      await expect.poll(busy, SOON).toEqual([]);
    },
  );
});

describeAbandonedStatements(postgres);

describe('faults', () => {
  it('fails scans and streams while the server restarts, and then recovers', async () => {
    const provider = await fill(NUMBERS);
    const batches = provider.stream!(listOf('t'));
    await batches[Symbol.asyncIterator]().next();
    const running = provider.scan(sumOf('slow')).catch((error: unknown) => error);
    await expect.poll(busy, SOON).toContain('PgSleep');
    await provider.scan(sumOf('t'));

    await server().stop();
    const lost = {
      code: 'UNREACHABLE',
      message: 'PostgreSQL cannot be reached. Try again shortly.',
    };
    expect(await running).toMatchObject(lost);
    await expect(batchSizes(batches)).rejects.toMatchObject(lost);
    await expect(provider.scan(sumOf('t'))).rejects.toMatchObject(lost);
    await server().start();
    expect(await provider.scan(sumOf('t'))).toEqual(TOTAL);
  });

  it.each([{ username: 'stranger' }, { password: 'stranger' }, { pathname: '/stranger' }])(
    'names no role or database when it is refused for %j',
    async (parts) => {
      await expect((await open(parts)).describe('t')).rejects.toMatchObject({
        code: 'PROVIDER_FAILED',
        message:
          'PostgreSQL refused the connection. Check its role, password, database and TLS settings.',
      });
    },
  );
});
