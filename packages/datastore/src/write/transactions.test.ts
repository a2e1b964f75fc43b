import { setImmediate } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { failure, newPath, open, openShop } from '../../test/open';
import { SALES } from '../../test/shop';

const never = new Promise<never>(() => {});

it('shows its writes to itself, and to others only after the commit', async () => {
  const shop = await openShop();
  const counts = await shop.transaction(async (tx) => {
    await tx.add('sales', [{ id: 5 }, { id: 6 }]);
    const removed = await tx.remove('sales', { where: { city: 'Lyon' } });
    return [removed, await tx.count('sales'), await shop.count('sales')];
  });
  expect([...counts, await shop.count('sales')]).toEqual([1, 5, 4, 5]);
});

it('leaves every store as it was when a load fails midway', async () => {
  const shop = await openShop();
  async function* rows() {
    for (let id = 0; id < 5000; id++) yield { id, amount: id === 4500 ? NaN : 1 };
  }
  const load = shop.transaction(async (tx) => {
    await tx.add('makers', [{ code: 'a' }]);
    await tx.remove('sales', {});
    await tx.add('sales', rows());
  });
  await expect(load).rejects.toMatchObject({ store: 'sales', row: 4500, field: 'amount' });
  expect([await shop.query('sales'), await shop.count('makers')]).toEqual([SALES, 0]);
});

it('commits nothing after a failed step, whether caught or never awaited, or an abort', async () => {
  const shop = await openShop();
  const bad = [{ id: 1.5 }];
  const works: Parameters<typeof shop.transaction>[0][] = [
    (tx) => tx.add('sales', bad).catch(() => 'ignored'),
    (tx) => void tx.add('sales', bad),
    (tx) => tx.abort({ code: 'INVALID_ROW' }),
  ];
  for (const work of works) {
    const outcome = shop.transaction(async (tx) => {
      await tx.remove('sales', {});
      await work(tx);
    });
    await expect(outcome).rejects.toMatchObject({ code: 'INVALID_ROW' });
  }
  expect(await shop.query('sales')).toEqual(SALES);
});

it('does not take an undefined where for every row, nor pass over a branch option', async () => {
  const shop = await openShop();
  const where = undefined;
  await expect(shop.transaction((tx) => tx.remove('sales', { where }))).rejects.toMatchObject(
    failure('INVALID_FILTER', 'The where of remove is undefined'),
  );
  await expect(
    shop.transaction((tx) => tx.update('sales', { where, set: { amount: 0 } })),
  ).rejects.toMatchObject(failure('INVALID_FILTER', 'The where of update is undefined'));
  const options = { branch: 'b' } as never;
  await expect(shop.transaction((tx) => tx.remove('sales', {}), options)).rejects.toMatchObject(
    failure('INVALID_OPTION', 'datastore.branch(name).transaction'),
  );
  await expect(shop.get('sales', 1, options)).rejects.toMatchObject(failure('INVALID_OPTION'));
  expect(await shop.query('sales', { where })).toEqual(SALES);
});

it('commits the steps that were not awaited, in order', async () => {
  const shop = await openShop();
  await shop.transaction((tx) => {
    void tx.remove('sales', {});
    void tx.add('sales', [{ id: 9 }]);
    void tx.update('sales', { set: { city: 'Metz' } });
  });
  expect(await shop.query('sales', { select: ['id', 'city'] })).toEqual([{ id: 9, city: 'Metz' }]);
});

it('runs writers one at a time, while readers see only whole transactions', async () => {
  const shop = await openShop();
  const transfer = () =>
    shop.transaction(async (tx) => {
      const { amount } = (await tx.get('sales', { id: 1 }))!;
      await tx.add('sales', [{ id: 1, amount: amount! + 1 }]);
      await tx.update('sales', { where: { id: 4 }, set: (row) => ({ amount: row.amount! - 1 }) });
    });
  const writing = { isDone: false };
  const all = Promise.all(Array.from({ length: 8 }, transfer)).finally(
    () => (writing.isDone = true),
  );
  while (!writing.isDone) {
    const rows = await shop.query('sales', { where: { id: { $in: [1, 4] } } });
    expect([rows.length, rows[0]!.amount! + rows[1]!.amount!]).toEqual([2, 45]);
  }
  await all;
  expect(await shop.get('sales', { id: 1 })).toMatchObject({ amount: 13 });
});

it('shows readers no part of a bulk commit to a file', async () => {
  const stores = { t: { fields: { id: 'int', round: 'int' }, key: ['id'] } } as const;
  const datastore = await open({ stores, path: newPath() });
  const writing = { isDone: false };
  async function write() {
    for (let round = 0; round < 2; round++) {
      const rows = Array.from({ length: 125_000 }, (_, id) => ({ id, round }));
      await datastore.transaction((tx) => tx.add('t', rows));
    }
  }
  const written = write().finally(() => (writing.isDone = true));
  const counts = new Set([0, 125_000]);
  while (!writing.isDone) counts.add(await datastore.count('t'));
  await written;
  expect([...counts]).toEqual([0, 125_000]);
});

it('refuses what would wait for itself, and a transaction that has ended', async () => {
  const shop = await openShop();
  const nested = [
    () => shop.transaction(() => 1),
    () => shop.createBranch('b'),
    () => shop.close(),
  ];
  for (const work of nested) {
    const outcome = shop.transaction(() => setImmediate().then((): Promise<unknown> => work()));
    await expect(outcome).rejects.toMatchObject(failure('UNSUPPORTED', 'Inside a transaction'));
  }
  const selfFed = shop.transaction((tx) => {
    async function* rows() {
      yield* await tx.query('sales');
    }
    return tx.add('sales', rows());
  });
  await expect(selfFed).rejects.toMatchObject(failure('UNSUPPORTED', 'cannot use tx'));
  const leaked = await shop.transaction((tx) => tx);
  await expect(leaked.remove('sales', {})).rejects.toMatchObject(failure('CLOSED', 'has ended'));
  expect(await shop.count('sales')).toBe(4);
});

it('rolls back on an abort, though its source has stalled, and leaves the queue', async () => {
  const shop = await openShop();
  const controller = new AbortController();
  async function* stalled() {
    yield { id: 5 };
    controller.abort('enough');
    await never;
  }
  const outcomes = await Promise.allSettled([
    shop.transaction((tx) => tx.add('sales', stalled()), controller),
    shop.transaction(() => never, controller),
    shop.transaction((tx) => tx.count('sales')),
  ]);
  expect(outcomes).toMatchObject([{ reason: 'enough' }, { reason: 'enough' }, { value: 4 }]);
});

it('checks keys at the end of an update, so that it can renumber them', async () => {
  const shop = await openShop();
  await shop.transaction((tx) => tx.update('sales', { set: ({ id }) => ({ id: id + 1 }) }));
  expect(await shop.get('sales', { id: 2 })).toEqual({ ...SALES[0], id: 2 });
  await expect(
    shop.transaction((tx) => tx.update('sales', { where: { id: 2 }, set: { id: 3 } })),
  ).rejects.toMatchObject(failure('DUPLICATE_KEY', 'id 3'));
});

it('keeps the target of a reference unique, in adds and in updates', async () => {
  const shop = await openShop();
  await shop.transaction((tx) => tx.add('makers', [{ code: 'a' }, { code: 'b' }]));
  const works: Parameters<typeof shop.transaction>[0][] = [
    (tx) => tx.add('makers', [{ code: 'a' }]),
    (tx) => tx.add('makers', [{ code: 'c' }, { code: 'c' }]),
    (tx) => tx.update('makers', { set: { code: 'a' } }),
  ];
  for (const work of works) {
    await expect(shop.transaction(work)).rejects.toMatchObject(
      failure('DUPLICATE_KEY', 'reference'),
    );
  }
  await expect(
    shop.transaction((tx) => tx.add('makers', [{ code: 'c' }, { code: 'b' }, { code: 'd' }])),
  ).rejects.toMatchObject({ code: 'DUPLICATE_KEY', store: 'makers', row: 1, field: 'code' });
});

it('resolves duplicates and updates rows across chunks and pages', async () => {
  const datastore = await open({
    stores: {
      t: {
        fields: { id: 'int', n: 'int' },
        key: ['id'],
        onDuplicate: (row, previous) => ({ ...row, n: Number(row.n) + Number(previous.n) }),
      },
    },
  });
  const rows = Array.from({ length: 27_000 }, (_, i) => ({ id: i % 9000, n: 1 }));
  await datastore.transaction(async (tx) => {
    await tx.add('t', rows);
    await tx.update('t', { set: ({ n }) => ({ n: 10 * n }) });
  });
  expect([await datastore.count('t'), await datastore.count('t', { where: { n: 30 } })]).toEqual([
    9000, 9000,
  ]);
});

it.each([
  [() => undefined, 'must return a row or null'],
  [() => ({ id: 2 }), 'must not change the key'],
])('refuses what a duplicate handler cannot mean (%#)', async (handler, message) => {
  const t = { fields: { id: 'int' }, key: ['id'], onDuplicate: handler as () => never } as const;
  const datastore = await open({ stores: { t } });
  await expect(
    datastore.transaction((tx) => tx.add('t', [{ id: 1 }, { id: 1 }])),
  ).rejects.toMatchObject({ row: 1, ...failure('INVALID_ROW', message) });
});

it('notifies listeners of the stores that a commit wrote to, whatever others throw', async () => {
  const shop = await openShop();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const received: unknown[] = [];
  const stop = shop.subscribe(() => expect.unreachable());
  shop.subscribe((change) => received.push(change));
  await shop.transaction(async (tx) => {
    await tx.add('makers', [{}]);
    await tx.remove('sales', { where: { id: 99 } });
  });
  stop();
  await shop.transaction((tx) => tx.count('sales'));
  await shop.createBranch('b');
  expect(received).toEqual([{ branch: 'main', tables: ['makers'] }, { branch: 'b' }]);
  expect(logged).toHaveBeenCalledOnce();
  logged.mockRestore();
});

it('finishes the work asked for before it closes, and refuses more', async () => {
  const shop = await openShop();
  const pending = shop.transaction((tx) => tx.remove('sales', {}));
  await shop.close();
  expect(await pending).toBe(4);
  for (const late of [() => shop.count('sales'), () => shop.transaction(() => 1), shop.branches]) {
    await expect(late()).rejects.toMatchObject(failure('CLOSED'));
  }
});
