import { Socket } from 'node:net';
import { createSqlSource } from '@imkit/datastore';
import { createEngine, sum } from '@imkit/engine';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openStore } from '../../datastore/test/source/open-store';
import { freePort, LOOPBACK } from '../../../scripts/services/free-port';
import { postgresProvider } from '../src';
import type { usePostgres } from './open-postgres';
import { sumOf } from './scans';

const SOON = { timeout: 15_000 };
const TABLES = `
  CREATE TABLE t AS SELECT 1 AS x;
  CREATE VIEW slow AS SELECT 1 AS x FROM pg_sleep(600)`;

/** Tests that the statements which nobody waits for stop on the server. */
export function describeAbandonedStatements({
  server,
  fill,
  busy,
}: ReturnType<typeof usePostgres>) {
  async function openPool(options: pg.PoolConfig) {
    await fill(TABLES);
    const { username: user, password, port } = new URL(server().url);
    const address = { user, password, host: LOOPBACK, port: Number(port) };
    const pool = new pg.Pool({ ...address, application_name: 'imkit', max: 2, ...options });
    onTestFinished(() => pool.end());
    return pool;
  }

  async function openProvider(pool: pg.Pool) {
    const provider = await postgresProvider({ pool });
    onTestFinished(() => provider.close());
    await provider.describe('slow');
    return provider;
  }

  /** Sockets that go to the server whatever address they are given, as those of a tunnel do. */
  function tunnel() {
    const socket = new Socket();
    const connect = socket.connect.bind(socket);
    const port = Number(new URL(server().url).port);
    return Object.assign(socket, { connect: () => connect(port, LOOPBACK) });
  }

  describe('abandoned statements', () => {
    it("are cancelled through the pool's own kind of stream, which keeps its connections", async () => {
      const pool = await openPool({ port: await freePort(), stream: tunnel });
      const provider = await openProvider(pool);
      let lost = 0;
      pool.on('remove', () => lost++);
      for (let round = 0; round < 3; round++) {
        const controller = new AbortController();
        const scans = [1, 2, 3, 4, 5].map(() => provider.scan(sumOf('slow'), controller));
        await expect.poll(busy, SOON).toEqual(['PgSleep', 'PgSleep']);
        controller.abort();
        await Promise.allSettled(scans);
        await expect.poll(busy, SOON).toEqual([]);
      }
      expect(lost).toBe(0);
    });

    it('stop once their connection is gone, if no cancel request gets through', async () => {
      let isOpen = true;
      const stream = () => {
        if (!isOpen) throw new Error('The tunnel is full.');
        return tunnel();
      };
      const provider = await openProvider(await openPool({ stream }));
      const controller = new AbortController();
      const scan = provider.scan(sumOf('slow'), controller).catch(() => {});
      await expect.poll(busy, SOON).toEqual(['PgSleep']);
      isOpen = false;
      controller.abort();
      await scan;
      await expect.poll(busy, SOON).toEqual([]);
    });

    it('stop at query_timeout, and are not sent again', async () => {
      const pool = await openPool({ query_timeout: 700 });
      const provider = await openProvider(pool);
      let sent = 0;
      const counting = {
        describe: provider.describe,
        scan: (...call: Parameters<typeof provider.scan>) => (sent++, provider.scan(...call)),
      };
      const engine = createEngine({ sources: { slow: { provider: counting } } });
      const query = engine.query({ source: 'slow', measures: { total: sum('x') } });
      await expect(query).rejects.toMatchObject({ code: 'TIMEOUT' });
      expect(sent).toBe(1);
      await expect.poll(busy, SOON).toEqual([]);
      expect(await provider.scan(sumOf('t'))).toEqual({ rowCount: 1, columns: [[1]] });
    });

    it("stop at a SQL source's query_timeout", async () => {
      const postgres = await openPool({
        query_timeout: 300,
        port: await freePort(),
        stream: tunnel,
      });
      const source = createSqlSource({ postgres });
      source.addTopic('t', { query: 'SELECT x AS id FROM slow' });
      await expect(source.fetch(await openStore())).rejects.toMatchObject({ code: 'TIMEOUT' });
      await expect.poll(busy, SOON).toEqual([]);
    });
  });
}
