import { createRequire } from 'node:module';
import { ScanSizeError, type Aggregate, type Scan } from '@imkit/engine';
import type mysql from 'mysql2';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import manifest from '../../../../package.json';
import { freePort } from '../../../../scripts/services/free-port';
import { batchSizes, listOf, sumOf } from '../scans';
import { useShop } from './shop';

const require = createRequire(import.meta.url);
const shop = useShop(`
  CREATE TABLE three (x INT); INSERT INTO three VALUES (1), (2);
  CREATE TABLE größe (x INT, note VARCHAR(9), hidden INT); INSERT INTO größe VALUES (1, 'é😀?:a', 0);
  CREATE TABLE hundred WITH RECURSIVE n (x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM n WHERE x < 100) SELECT x FROM n;
  CREATE VIEW many AS SELECT a.x FROM hundred a, hundred b WHERE b.x <= 50;
  CREATE VIEW endless AS SELECT a.x + b.x + c.x + d.x + e.x AS x FROM hundred a, hundred b, hundred c, hundred d, hundred e;
  CREATE VIEW silent AS SELECT sum(x) AS x FROM endless;
  CREATE FUNCTION grow() RETURNS INT MODIFIES SQL DATA BEGIN INSERT INTO three VALUES (9); RETURN 1; END;
  CREATE DATABASE archive; CREATE TABLE archive.old (x INT); INSERT INTO archive.old VALUES (7);
  CREATE USER reader@'127.0.0.1' IDENTIFIED BY 'secret';
  GRANT SELECT (x, note) ON größe TO reader@'127.0.0.1'`);

const inSql = (sql: string): Scan => ({
  ...sumOf('three'),
  aggregates: [{ aggregation: 'sql', sql }],
});
const urlWith = (parts: Partial<URL>) => Object.assign(new URL(shop.url()), parts).href;

const SLOW_SCANS =
  "SELECT ID FROM information_schema.PROCESSLIST WHERE INFO REGEXP '^/[*] imkit(?s).*`(endless|silent)`'";
const untilRunning = (count: number) =>
  vi.waitFor(async () => expect(await shop.sql(SLOW_SCANS)).toHaveLength(count), {
    timeout: 10_000,
  });

it('tests the lowest mysql2 of the peer range', () => {
  expect(`^${require('mysql2-lowest/package.json').version}`).toBe(
    manifest.peerDependencies.mysql2,
  );
});

describe.each(['mysql2', 'mysql2-lowest'])('on %s', (name) => {
  const driver: typeof mysql = require(name);
  beforeAll(() => void vi.doMock('mysql2', () => ({ default: driver })));
  afterAll(() => void vi.doUnmock('mysql2'));

  function poolOfOne(options: mysql.PoolOptions = {}) {
    const pool = driver.createPool({ uri: shop.url(), connectionLimit: 1, ...options });
    onTestFinished(() => pool.promise().end());
    return pool;
  }

  it('connects by a url, by options and through either kind of pool', async () => {
    const { hostname: host, port, username: user, password } = new URL(shop.url());
    const connection = { host, port: Number(port), user, password, database: 'shop' };
    const createPool = vi.spyOn(driver, 'createPool');
    const url = shop.url().replace('mysql:', 'mariadb:');
    for (const options of [
      { url },
      { connection },
      { pool: poolOfOne() },
      { pool: poolOfOne().promise() },
    ]) {
      const provider = await shop.open(options);
      expect((await provider.scan(sumOf('three'))).columns).toEqual([[3]]);
      expect((await provider.scan(sumOf('archive.old'))).columns).toEqual([[7]]);
    }
    expect(createPool).toHaveBeenCalledTimes(4);
  });

  it("depends on none of a pool's settings, and leaves them as they were", async () => {
    const odd = {
      charset: 'latin1',
      nestTables: true,
      namedPlaceholders: true,
      bigNumberStrings: true,
    };
    const pool = poolOfOne({ ...odd, typeCast: (field) => `<${field.string()}>` }).promise();
    await pool.query(
      "SET sql_mode = 'ORACLE,NO_BACKSLASH_ESCAPES', time_zone = '+03:00', max_statement_time = 1.5, completion_type = 'CHAIN'",
    );
    const session = async () => {
      const [rows] = await pool.query(`
        SELECT VARIABLE_NAME, VARIABLE_VALUE, @@in_transaction FROM information_schema.SESSION_VARIABLES
        WHERE VARIABLE_NAME <> 'TIMESTAMP' ORDER BY 1`);
      return rows;
    };
    const before = await session();
    const provider = await shop.open({ pool, timeout: 9000 });
    const of = { kind: 'column', type: 'string', name: 'note' } as const;
    const where = [{ kind: 'in', of, values: ['é😀?:a'] }] as const;
    expect((await provider.scan({ ...sumOf('größe'), groups: [of], where })).columns).toEqual([
      ['é😀?:a'],
      [1],
    ]);
    await provider.close();
    expect(await session()).toEqual(before);
  });

  it('reads a batch from one snapshot, also after a scan has failed or been aborted', async () => {
    await shop.sql('CREATE OR REPLACE TABLE growing (x INT); INSERT INTO growing VALUES (1)');
    const provider = await shop.open({ pool: poolOfOne() });
    const controller = new AbortController();
    const answers = Promise.allSettled(
      provider.scanBatch!([
        { scan: sumOf('endless'), signal: controller.signal },
        { scan: inSql('sum(missing)') },
        { scan: sumOf('growing') },
      ]),
    );
    await untilRunning(1);
    await shop.sql('INSERT INTO growing VALUES (10)');
    controller.abort();
    expect(await answers).toMatchObject([
      { reason: { name: 'AbortError' } },
      { reason: { code: 'PROVIDER_FAILED', message: expect.stringContaining("'missing'") } },
      { value: { columns: [[1]] } },
    ]);
    expect((await provider.scan(sumOf('growing'))).columns).toEqual([[11]]);
  });

  it('stops an aborted scan on the server, though the pool has no other connection', async () => {
    const provider = await shop.open({ pool: poolOfOne() });
    const controller = new AbortController();
    const scan = provider.scan(sumOf('endless'), { signal: controller.signal });
    await untilRunning(1);
    controller.abort(new Error('outdated'));
    await expect(scan).rejects.toThrow('outdated');
    await untilRunning(0);
    expect((await provider.scan(sumOf('three'))).columns).toEqual([[3]]);
  });

  it('streams in batches, and stops a stream that is left, aborted or closed', async () => {
    const provider = await shop.open({ pool: poolOfOne() });
    expect(await batchSizes(provider.stream!(listOf('many')))).toEqual([2048, 2048, 904]);
    for await (const { rowCount } of provider.stream!(listOf('endless'))) if (rowCount > 0) break;
    await untilRunning(0);

    const controller = new AbortController();
    const waiting = batchSizes(provider.stream!(listOf('silent'), { signal: controller.signal }));
    await untilRunning(1);
    controller.abort(new Error('outdated'));
    await expect(waiting).rejects.toThrow('outdated');
    await untilRunning(0);

    const paused = provider.stream!(listOf('endless'))[Symbol.asyncIterator]();
    await paused.next();
    await provider.close();
    await untilRunning(0);
    await expect(paused.next()).rejects.toThrow(/closed/);
  });

  it('refuses a result with more bytes of text than the caller allows', async () => {
    const provider = await shop.open();
    const groups = [{ kind: 'column', type: 'string', name: 'note' }] as const;
    const scan = { ...listOf('größe'), groups };
    expect((await provider.scan(scan, { maxBytes: 9 })).columns).toEqual([['é😀?:a']]);
    await expect(provider.scan(scan, { maxBytes: 8 })).rejects.toBeInstanceOf(ScanSizeError);
  });

  it('stops a statement at its timeout', async () => {
    const provider = await shop.open({ url: shop.url(), timeout: 500 });
    await expect(provider.scan(sumOf('endless'))).rejects.toMatchObject({ code: 'TIMEOUT' });
    await untilRunning(0);
  });

  it('reports a lost connection, and connects anew', async () => {
    const provider = await shop.open();
    for (const start of [
      () => provider.scan(sumOf('endless')),
      () => batchSizes(provider.stream!(listOf('silent'))),
    ]) {
      const failure = start().catch((error: unknown) => error);
      await untilRunning(1);
      await shop.sql(`KILL ${(await shop.sql(SLOW_SCANS))[0]!.ID}`);
      expect(await failure).toMatchObject({ code: 'UNREACHABLE' });
      await untilRunning(0);
    }
    expect((await provider.scan(sumOf('three'))).columns).toEqual([[3]]);
  });

  it('names no host, port, user, password or database in an error', async () => {
    const cases: [Partial<URL>, string][] = [
      [{ port: String(await freePort()) }, 'UNREACHABLE'],
      [{ password: 'secret' }, 'PROVIDER_FAILED'],
      [{ pathname: 'shop_gone' }, 'PROVIDER_FAILED'],
      [{}, 'PROVIDER_FAILED'],
    ];
    for (const [parts, code] of cases) {
      const provider = await shop.open({ url: urlWith(parts) });
      const message = expect.not.stringMatching(/127\.0|\d{5}|tester|secret|shop/);
      await expect(provider.scan(inSql('sum(no_function(x))'))).rejects.toMatchObject({
        code,
        message,
      });
    }
    const error = await shop
      .open({ url: 'mysql://me:secret#@127.0.0.1/shop' })
      .catch((each) => each);
    expect(error.code).toBe('INVALID_OPTION');
    expect([error.message, error.cause]).toEqual([
      expect.not.stringContaining('secret'),
      undefined,
    ]);
  });
});

it('writes nothing, though its user may', async () => {
  await expect((await shop.open()).scan(inSql('sum(grow())'))).rejects.toThrow(/READ ONLY/);
  expect(await shop.sql('SELECT x FROM three')).toHaveLength(2);
});

it('describes only what its user may read', async () => {
  const provider = await shop.open({ url: urlWith({ username: 'reader', password: 'secret' }) });
  expect((await provider.describe('größe')).columns.map(({ name }) => name)).toEqual(['x', 'note']);
  for (const table of ['three', 'mysql.user', '😀.x', "'; --"])
    await expect(provider.describe(table)).rejects.toMatchObject({ code: 'UNKNOWN_TABLE' });
});

it('refuses by name a statement or a median that is too large', async () => {
  const provider = await shop.open();
  const of = { kind: 'column', type: 'integer', name: 'x' } as const;
  const refusal = (text: string) => ({
    code: 'UNSUPPORTED',
    message: expect.stringContaining(text),
  });
  await expect(provider.scan(inSql(`1 ${' '.repeat(2 ** 24)}`))).rejects.toMatchObject(
    refusal('max_allowed_packet'),
  );
  // Listing five million values takes too long for a test, so this lowers the limit in the SQL.
  const aggregates: Aggregate[] = [{ aggregation: 'median', of }];
  const { sql } = await provider.explain!({ ...sumOf('three'), aggregates });
  const lowered = /^SELECT (.*) AS `_0`/.exec(sql)![1]!.replace('> 5000000', '> 1');
  await expect(provider.scan(inSql(lowered))).rejects.toMatchObject(
    refusal('a median or a percentile'),
  );
});
