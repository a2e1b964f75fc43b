import { Readable } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { open } from '../../test/open';
import { gate, openStore } from '../../test/source/open-store';
import type { HealthEvent } from './events';
import { createSqlSource } from './sql-source';
import type { Topic } from './topic';

const ids = (count: number) => Array.from({ length: count }, (_, id) => ({ id }));
const sourceOf = (t: Topic) => createSqlSource({ topics: { t } });

describe('rows', () => {
  it('go to the field of the same name, whatever its case and underscores', async () => {
    const datastore = await openStore({ productId: 'int', note: 'string' });
    const rows = Readable.from([{ ID: 1, product_id: 7, secret: 'x' }]);
    await sourceOf({ rows, ignoredColumns: ['secret'] }).fetch(datastore);
    expect(await datastore.query('t')).toEqual([{ id: 1, productId: 7, note: 'N/A' }]);
  });

  it("are named by `columns` when they are arrays, or else by the store's fields", async () => {
    const datastore = await openStore({ x: 'int' });
    const source = sourceOf({ rows: [[1, 10]] });
    source.addTopic('more', { store: 't', rows: [[20, 2]], columns: ['x', 'id'] });
    await source.fetch(datastore);
    expect(await datastore.query('t')).toEqual([
      { id: 1, x: 10 },
      { id: 2, x: 20 },
    ]);
  });

  it('reach calculators after the transform, by name or by position', async () => {
    const datastore = await openStore({ x: 'int' });
    const source = sourceOf({
      rows: [
        [1, 10],
        [2, 20],
      ],
      transform: (batch) => batch.filter(({ id }) => id === 2),
      columnCalculators: { x: ({ id, x }) => Number(id) + Number(x) },
    });
    source.addTopic('u', {
      rows: [[3, 30]],
      rowType: 'array',
      columnCalculators: { x: ([id, x]) => Number(id) * Number(x) },
    });
    await source.fetch(datastore);
    expect(await datastore.query('t')).toEqual([{ id: 2, x: 22 }]);
    expect(await datastore.query('u')).toEqual([{ id: 3, x: 90 }]);
  });

  it('come from a function of the parameters, each time that they are fetched', async () => {
    const datastore = await openStore();
    const source = sourceOf({ parameters: [1], rows: ({ parameters }) => [parameters] });
    await source.fetch(datastore);
    await source.fetch(datastore, { parameters: { t: [5] } });
    expect(await datastore.query('t')).toEqual([{ id: 1 }, { id: 5 }]);
  });

  it('are not taken twice from a generator, which would give none', async () => {
    const [datastore, source] = [await openStore(), sourceOf({ rows: ids(2).values() })];
    await source.fetch(datastore);
    await expect(source.fetch(datastore)).rejects.toThrow('give rows as a function');
  });
});

describe('the pipeline', () => {
  it('transforms appendThreads batches at once, and writes them in order', async () => {
    const datastore = await openStore({ x: 'int' });
    const finishes: (() => void)[] = [];
    const loading = sourceOf({
      rows: ids(8).map(({ id }) => ({ id: 0, x: id })),
      batchSize: 2,
      appendThreads: 3,
      transform: (batch) => new Promise((resolve) => finishes.push(() => resolve(batch))),
    }).fetch(datastore);
    await expect.poll(() => finishes.length).toBe(3);
    finishes[0]!();
    await expect.poll(() => finishes.length).toBe(4);
    for (const finish of finishes.reverse()) finish();
    await loading;
    expect(await datastore.query('t')).toEqual([{ id: 0, x: 7 }]);
  });

  it('reads no further than its queue holds, and closes the iterable on abort', async () => {
    const stop = new AbortController();
    const seen = { read: 0, isClosed: false };
    async function* rows() {
      try {
        for (;;) yield { id: seen.read++ };
      } finally {
        seen.isClosed = true;
      }
    }
    const sizes = { fetchSize: 10, queueSize: 30, batchSize: 10, appendThreads: 2 };
    const source = sourceOf({ rows, ...sizes, transform: () => new Promise(() => {}) });
    const loading = source.fetch(await openStore(), { signal: stop.signal });
    await expect.poll(() => seen.read).toBe(30 + 2 * 10);
    stop.abort('enough');
    await expect(loading).rejects.toBe('enough');
    expect(seen).toEqual({ read: 50, isClosed: true });
  });

  it('runs poolSize topics at once, and a slow one holds up no other', async () => {
    const held = gate();
    async function* slow() {
      yield { id: 0 };
      await held.opened;
    }
    const quick = { store: 'u', rows: ids(3) };
    const topics = { t: { rows: slow, fetchSize: 1, chunkSize: 1 }, a: quick, b: quick };
    const source = createSqlSource({ topics, poolSize: 2 });
    const steps: string[] = [];
    source.subscribe((event) => {
      if ('topic' in event) steps.push(`${event.topic} ${event.type.slice(6)}`);
      if (steps.includes('b finished')) held.open();
    });
    await source.fetch(await openStore());
    expect(steps.join(', ')).toBe(
      't started, a started, a finished, b started, b finished, t finished',
    );
  });

  it('reports its progress, its health and a report', async () => {
    const topics = { t: { rows: ids(25), fetchSize: 20, chunkSize: 10 } };
    const source = createSqlSource({ name: 'shop', topics });
    const events: HealthEvent[] = [];
    source.subscribe((event) => events.push(event));
    const published = new Set<number>();
    const { t } = await source.fetch(await openStore(), {
      onProgress: (progress) => published.add(progress.published),
    });
    expect([...published]).toEqual([0, 10, 20, 25]);
    expect(t).toMatchObject({ store: 't', columns: ['id'], fetched: 25, published: 25, waited: 0 });
    expect(events).toMatchObject([
      { type: 'load:started', topics: ['t'], source: 'shop', tags: ['sql', 'source'] },
      { type: 'topic:started', topic: 't' },
      { type: 'topic:finished', report: t },
      { type: 'load:finished' },
    ]);
  });

  it('loads without reports, and in spite of a listener that throws', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const datastore = await openStore();
    const source = createSqlSource({
      parsingReportEnabled: false,
      topics: { t: { rows: ids(2) } },
    });
    source.subscribe(() => JSON.parse('{'));
    expect(await source.fetch(datastore)).toEqual({});
    expect(await datastore.count('t')).toBe(2);
    expect(logged).toHaveBeenCalledWith(
      'A listener of the source "SQL_SOURCE" failed:',
      expect.any(SyntaxError),
    );
  });
});

describe('the transaction', () => {
  it('may be on a branch, and of some topics only', async () => {
    const datastore = await openStore();
    await datastore.createBranch('plan');
    const plan = datastore.branch('plan');
    const source = createSqlSource({ topics: { t: { rows: ids(2) }, u: { rows: ids(2) } } });
    await source.fetch(plan, { topics: ['t'] });
    const counts = [plan.count('t'), plan.count('u'), datastore.count('t')];
    expect(await Promise.all(counts)).toEqual([2, 0, 0]);
  });

  it("may be the user's, who empties the store first and reads it in a transform", async () => {
    const datastore = await openStore();
    await sourceOf({ rows: [{ id: 99 }] }).fetch(datastore);
    await datastore.transaction(async (tx) => {
      await tx.remove('t', { where: {} });
      const transform = <Row>(batch: Row[]) => tx.count('u').then(() => batch);
      await sourceOf({ rows: ids(4), batchSize: 1, chunkSize: 1, transform }).fetch(tx);
    });
    expect(await datastore.query('t')).toEqual(ids(4));
  });

  it('cannot be committed by a user who catches the failure of its load', async () => {
    const datastore = await openStore();
    const rows = () => Promise.reject(new Error('No luck'));
    const source = createSqlSource({ poolSize: 1, topics: { t: { rows: ids(2) }, u: { rows } } });
    const committing = datastore.transaction((tx) => source.fetch(tx).catch(() => 'ignored'));
    await expect(committing).rejects.toThrow('No luck');
    expect(await datastore.count('t')).toBe(0);
  });

  it('cannot be committed either if the load fails before it reads a row', async () => {
    const datastore = await openStore();
    await sourceOf({ rows: ids(2) }).fetch(datastore);
    const postgres = () => Promise.reject(new Error('The vault is shut.'));
    const source = createSqlSource({ postgres, topics: { t: { query: 'SELECT 1 AS id' } } });
    const committing = datastore.transaction(async (tx) => {
      await tx.remove('t', { where: {} });
      await source.fetch(tx).catch(() => 'ignored');
    });
    await expect(committing).rejects.toMatchObject({ cause: { message: 'The vault is shut.' } });
    expect(await datastore.count('t')).toBe(2);
  });

  it('names a repeated key by its row in the topic, whichever chunk that is in', async () => {
    const t = { fields: { id: 'int' }, key: ['id'], onDuplicate: 'throw' } as const;
    const source = sourceOf({ rows: [...ids(4), { id: 1 }], chunkSize: 3 });
    await expect(source.fetch(await open({ stores: { t } }))).rejects.toMatchObject({
      code: 'DUPLICATE_KEY',
      message: expect.stringContaining('Topic "t", row 4, field "id": It has the key id 1'),
      row: 4,
    });
  });

  const boom = () => {
    throw new Error('at postgres://ana:hunter2@db/shop');
  };
  it.each<[Topic, string]>([
    [{ rows: [...ids(7), { id: 0.5 }] }, ', row 7, field "id": 0.5 does not fit.'],
    [{ rows: [...ids(3), { id: 3, v: '[1,' }] }, ', row 3, field "v": "[1," does not fit.'],
    [
      { rows: [{ idd: 1 }] },
      ', row 0, field "idd": The column "idd" is no field of store "t". Did you mean "id"?',
    ],
    [
      { rows: [[1, [], 3]] },
      ', row 0: A row must be an object, or an array with a value for each of ["id","v"]',
    ],
    [{ rows: [...ids(1), null as never] }, ', row 1: A row must be'],
    [
      { rows: ids(1), columnCalculators: { v: boom } },
      ', row 0, field "v": Its calculator threw: at postgres://ana@db/shop',
    ],
    [{ rows: ids(1), columnCalculators: { vv: () => [] } }, ': Unknown field "vv" in store "t".'],
    [{ rows: ids(3), transform: boom }, ': The transform of rows 0 to 2 threw'],
    [
      { rows: ids(3), transform: (() => {}) as never },
      ': The transform of rows 0 to 2 must give an array',
    ],
    [{ rows: boom }, ': Reading its rows threw'],
    [{ rows: ids(1), store: 'tt' }, ': Unknown store "tt".'],
  ])('is undone for every topic when one fails: %#', async (topic, message) => {
    const datastore = await openStore({ v: { type: 'int', vector: true } });
    const topics = { u: { rows: ids(5) }, t: { chunkSize: 2, ...topic } };
    const loading = createSqlSource({ topics, poolSize: 1 }).fetch(datastore);
    await expect(loading).rejects.toThrow(`Topic "t"${message}`);
    expect([await datastore.count('t'), await datastore.count('u')]).toEqual([0, 0]);
  });
});
