import { inspect } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  createSqlSource,
  type HealthEvent,
  type SqlSourceOptions,
  type StoreDescription,
  type Topic,
} from '../../src';
import { gate, openStore } from './open-store';

/** What the tests of a SQL source need of a server. */
export interface TestDatabase {
  url(): string;
  /** Runs SQL on a connection that is not the source's. */
  run(sql: string): Promise<unknown>;
  /** What each other connection that is in a query or a transaction is doing. */
  busy(): Promise<string[]>;
  /** Has the server drop those connections. */
  dropBusy(): Promise<void>;
  /** A query that makes the ids from 1 to `count` only as they are sent. */
  numbers(count: number): string;
  readonly placeholder: string;
  /** A query that sends nothing for minutes. */
  readonly slow: string;
  /** What `busy` says of that query, and of one whose client has stopped reading. */
  readonly states: { readonly slow: string; readonly paused: string };
  /** A pool of one connection with unusual settings, and a way to read those back. */
  pool(): { options: SqlSourceOptions; settings(): Promise<unknown> };
  /** Ways to connect, by name. */
  readonly ways: Record<string, () => SqlSourceOptions>;
  /** A column's type, a literal, a field, and the value that the store then has. */
  readonly values: readonly (readonly [string, string, Field, unknown])[];
  /** The same for values that a field must refuse. */
  readonly misfits: readonly (readonly [string, string, Field])[];
  readonly zoneless: string;
}

type Field = StoreDescription['fields'][string];

const SOON = { timeout: 15_000 };
const ENDLESS = 1_000_000_000;

/** The behaviour that a SQL source has on every database. */
export function describeDatabase(db: TestDatabase): void {
  const sourceOf = (t: Topic, options: SqlSourceOptions = { url: db.url() }) =>
    createSqlSource({ ...options, topics: { t } });

  function inZone(zone: string): void {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => void vi.unstubAllEnvs());
  }

  /** Starts an endless load, and gives it once its full queue has stopped the fetching. */
  async function stall(options?: SqlSourceOptions) {
    const [datastore, held, full] = [await openStore(), gate(), gate()];
    const stop = new AbortController();
    const sizes = {
      fetchSize: 100,
      queueSize: 300,
      batchSize: 50,
      appendThreads: 1,
      chunkSize: 10,
    };
    let batches = 0;
    const transform = (batch: Record<string, unknown>[]) =>
      batches++ === 0 ? batch : held.opened.then(() => batch);
    const source = sourceOf({ query: db.numbers(ENDLESS), ...sizes, transform }, options);
    source.subscribe(({ type }) => type === 'queue:full' && full.open());
    const onProgress = vi.fn();
    const ended = source.fetch(datastore, { signal: stop.signal, onProgress }).catch((e) => e);
    await full.opened;
    await expect.poll(db.busy, SOON).toEqual([db.states.paused]);
    return { datastore, ended, stop, onProgress, resume: held.open };
  }

  describe('values', () => {
    it.each(['a url', 'a pool with settings of its own'])('are exact through %s', async (way) => {
      inZone('America/St_Johns');
      const columns = db.values.map(([type], i) => `c${i} ${type}`);
      await db.run(`DROP TABLE IF EXISTS kinds; CREATE TABLE kinds (id int, ${columns.join()});
        INSERT INTO kinds VALUES (1, ${db.values.map(([, literal]) => literal).join()})`);
      const datastore = await openStore(
        Object.fromEntries(db.values.map(([, , field], i) => [`c${i}`, field])),
      );
      const options = way === 'a url' ? undefined : db.pool().options;
      await sourceOf({ query: 'SELECT * FROM kinds;' }, options).fetch(datastore);
      const row = (await datastore.get('t', { id: 1 }))!;
      expect(db.values.map(([type, text], i) => [type, text, row[`c${i}`]])).toEqual(
        db.values.map(([type, text, , value]) => [type, text, value]),
      );
    });

    it.each(db.misfits)('refuses the %s %s for the field %j', async (type, literal, x) => {
      await db.run(`DROP TABLE IF EXISTS odd; CREATE TABLE odd (id int, x ${type});
        INSERT INTO odd VALUES (1, NULL), (2, ${literal})`);
      await expect(
        sourceOf({ query: 'SELECT * FROM odd ORDER BY id' }).fetch(await openStore({ x })),
      ).rejects.toMatchObject({ code: 'INVALID_ROW', topic: 't', row: 1, field: 'x' });
    });

    it('binds text as text, and a Date as UTC', async () => {
      inZone('Asia/Kathmandu');
      const datastore = await openStore({ note: 'string', at: 'datetime' });
      const note = "'; DROP TABLE kinds; -- \\ 🙂";
      const source = sourceOf({ query: `SELECT 1 AS id, ${db.placeholder} AS note` });
      source.addTopic('u', {
        query: `SELECT 1 AS id, CAST(${db.placeholder} AS ${db.zoneless}) AS at`,
      });
      const parameters = { t: [note], u: [new Date('2024-03-31T02:30:00.250Z')] };
      await source.fetch(datastore, { parameters });
      expect(await datastore.query('t')).toMatchObject([{ note }]);
      expect(await datastore.query('u')).toMatchObject([{ at: '2024-03-31T02:30:00.250Z' }]);
    });
  });

  describe('connections', () => {
    it.each(Object.keys(db.ways))('loads through %s', async (way) => {
      const datastore = await openStore();
      const source = sourceOf({ query: db.numbers(250), fetchSize: 50 }, db.ways[way]!());
      expect(await source.fetch(datastore)).toMatchObject({ t: { fetched: 250, published: 250 } });
      expect(await datastore.count('t', { where: { id: { $gt: 200 } } })).toBe(50);
      expect(await db.busy()).toEqual([]);
    });

    it('shares a pool of one among topics, and leaves its settings as they were', async () => {
      const { options, settings } = db.pool();
      const before = await settings();
      const source = sourceOf({ query: db.numbers(30), fetchSize: 5, queueSize: 5 }, options);
      source.addTopic('u', { query: db.numbers(20) });
      const reports = await source.fetch(await openStore());
      expect([reports.t?.published, reports.u?.published]).toEqual([30, 20]);
      expect(await settings()).toEqual(before);
    });

    it.each([0, 2])('refuses %i parameters for one placeholder', async (length) => {
      const parameters = Array.from({ length }, () => 1);
      const source = sourceOf({ query: `SELECT ${db.placeholder} AS id`, parameters });
      await expect(source.fetch(await openStore())).rejects.toThrow('one parameter for each');
    });

    it('reports the columns of a query that has no rows', async () => {
      const query = 'SELECT * FROM (SELECT 1 AS id) AS one WHERE id = 2';
      const { t } = await sourceOf({ query }).fetch(await openStore({ other: 'int' }));
      expect(t).toMatchObject({ columns: ['id'], fetched: 0 });
    });

    it.each([{ password: 'hunter2' }, { password: 'hunter2', pathname: '/nowhere' }])(
      'fails its test before any topic starts, and shows no password, for %j',
      async (parts) => {
        const url = Object.assign(new URL(db.url()), parts).href;
        const source = sourceOf({ query: db.numbers(1) }, { url });
        const events: HealthEvent[] = [];
        source.subscribe((event) => events.push(event));
        const error = await source.fetch(await openStore()).catch((thrown) => thrown);
        expect([error.code, error.message]).toEqual([
          'PROVIDER_FAILED',
          expect.stringMatching('refused'),
        ]);
        expect(events.map(({ type }) => type)).toEqual([
          'load:started',
          'connection:failed',
          'load:failed',
        ]);
        expect(inspect([error, events, source], { depth: null })).not.toContain('hunter2');
      },
    );

    it.each([
      ['SELECT nothing_here AS id', /^Topic "t": \w+ failed: .*nothing_here/],
      ['SELECT 1 AS id; SELECT 2 AS id', /^Topic "t": \w+ failed: /],
      ['SELECT 1 AS id, 2 AS id', /^Topic "t", row 0, field "id": Two columns/],
    ])('says what is wrong with %s', async (query, message) => {
      const { options, settings } = db.pool();
      const before = await settings();
      await expect(sourceOf({ query }, options).fetch(await openStore())).rejects.toThrow(message);
      expect(await settings()).toEqual(before);
    });
  });

  describe('a load that stops midway', () => {
    it('leaves the server waiting while the queue is full, and frees it on abort', async () => {
      const { datastore, ended, stop, onProgress } = await stall();
      // Two batches have left the queue, which has room for three fetches.
      await expect.poll(() => onProgress.mock.lastCall?.[0].fetched).toBe(400);
      expect(await db.busy()).toEqual([db.states.paused]);
      stop.abort('enough');
      expect(await ended).toBe('enough');
      expect(onProgress.mock.lastCall?.[0]).toMatchObject({ fetched: 400 });
      expect(await datastore.count('t')).toBe(0);
      await expect.poll(db.busy, SOON).toEqual([]);
    });

    it('keeps nothing when the connection is lost, and the pool recovers', async () => {
      const { options } = db.pool();
      const { datastore, ended, resume } = await stall(options);
      await db.dropBusy();
      resume();
      expect(await ended).toMatchObject({ code: 'UNREACHABLE', topic: 't' });
      expect(await datastore.count('t')).toBe(0);
      await sourceOf({ query: db.numbers(3) }, options).fetch(datastore);
      expect(await datastore.count('t')).toBe(3);
    });

    it("names a bad row, and stops another topic's query that has sent nothing", async () => {
      const datastore = await openStore();
      // One wait for all batches: a batch that began its own would go on polling after the load.
      const isSlowRunning = vi.waitFor(
        async () => expect(await db.busy()).toContain(db.states.slow),
        SOON,
      );
      const source = sourceOf({
        query: db.numbers(ENDLESS),
        chunkSize: 100,
        async transform(batch) {
          await isSlowRunning;
          return batch.map(({ id }) => ({ id: id === 2500 ? 'many' : id }));
        },
      });
      source.addTopic('u', { query: db.slow });
      await expect(source.fetch(datastore)).rejects.toThrow(
        /^Topic "t", row 2499, field "id": "many"/,
      );
      expect(await datastore.count('t')).toBe(0);
      await expect.poll(db.busy, { timeout: 3000 }).toEqual([]);
    });
  });
}
