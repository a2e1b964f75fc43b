import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { createEngine, sql } from '@imkit/engine';
import { expect, it } from 'vitest';
import { EDGES } from '../../test/every-type';
import { FORMAT_1 } from '../../test/format-1';
import { failure, newPath, open, openShop } from '../../test/open';
import { SALES, SHOP } from '../../test/shop';
import { createDatastore } from '..';

it('restores every type, branch, list and index, from a datastore in memory too', async () => {
  const [path, row] = [newPath("it's a backup"), { ...EDGES, id: 1, Text: null }];
  const datastore = await open(FORMAT_1);
  await datastore.transaction((tx) => tx.add('things', [row]));
  await datastore.createBranch('gone');
  await datastore.createBranch('plan', { owners: ['ana'], readers: ['staff'] });
  await datastore.deleteBranch('gone');
  await datastore.branch('plan').transaction((tx) => tx.add('things', [{ ...row, id: 2 }]));
  await datastore.backup(path);
  expect(readdirSync(dirname(path))).toEqual(["it's a backup"]);

  const restored = await open({ ...FORMAT_1, path });
  expect(await restored.branches()).toEqual(await datastore.branches());
  const { history, counts, ids, ...where } = EDGES;
  const plan = restored.branch('plan');
  expect(await restored.query('things', { where })).toEqual([row]);
  expect(await plan.query('things', { where })).toEqual([row, { ...row, id: 2 }]);
  for (const branch of [restored, plan])
    expect(await branch.plan('things', { where })).toMatchObject({ access: 'index' });
  await plan.transaction((tx) => tx.add('things', [{ ...row, id: 3 }]));
  expect(await plan.count('things')).toBe(3);
});

it('holds one committed state while transactions and changes of branches go on', async () => {
  const store = { fields: { id: 'int', step: 'int' }, key: ['id'] } as const;
  const stores = { first: store, second: store };
  const datastore = await open({ stores, path: newPath() });
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, step: 0 }));
  await datastore.transaction((tx) => Promise.all([tx.add('first', rows), tx.add('second', rows)]));
  await datastore.createBranch('old');
  let [step, isWriting] = [0, true];
  const writing = (async () => {
    while (isWriting) {
      const set = { step: step + 1 };
      await datastore.transaction((tx) =>
        Promise.all([tx.update('first', { set }), tx.update('second', { set })]),
      );
      if (++step === 1) await datastore.deleteBranch('old');
    }
  })();
  const backups = [];
  for (const path of [newPath(), newPath(), newPath()]) {
    const from = step;
    await datastore.backup(path);
    backups.push({ path, from, to: step + 1 });
  }
  isWriting = false;
  await writing;
  expect(step).toBeGreaterThan(1);

  for (const { path, from, to } of backups) {
    const restored = await open({ stores, path });
    const where = { step: (await restored.get('first', 0))!.step };
    expect(where.step).toBeGreaterThanOrEqual(from);
    expect(where.step).toBeLessThanOrEqual(to);
    expect(await restored.count('first', { where })).toBe(5000);
    expect(await restored.count('second', { where })).toBe(5000);
    for (const { name } of await restored.branches())
      expect(await restored.branch(name).count('second')).toBe(5000);
  }
});

it('overwrites nothing, leaves nothing when aborted, and is awaited by close', async () => {
  const [own, path] = [newPath(), newPath()];
  const shop = await openShop({ path: own });
  await expect(shop.backup(own)).rejects.toMatchObject(failure('INVALID_FILE', 'exists'));
  await expect(shop.backup(`${path}/a`)).rejects.toMatchObject(failure('INVALID_FILE', 'folder'));
  await expect(shop.backup('')).rejects.toMatchObject(failure('INVALID_OPTION'));
  await expect(shop.backup(path, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  const raced = shop.backup(`${own}.raced`);
  writeFileSync(`${own}.raced`, 'mine');
  await expect(raced).rejects.toMatchObject(failure('INVALID_FILE', 'exists'));
  expect(readFileSync(`${own}.raced`, 'utf8')).toBe('mine');
  expect(readdirSync(dirname(path))).toEqual([]);

  await Promise.all([shop.backup(path), shop.close()]);
  await expect(shop.backup(newPath())).rejects.toMatchObject(failure('CLOSED'));
  expect(await (await open({ ...SHOP, path })).query('sales')).toEqual(SALES);
});

it('runs, and backs up, within the memory, threads and connections that it is given', async () => {
  const shop = await openShop({ memoryLimit: '64MiB', threads: 5, connections: 1 });
  const { rows } = await createEngine({ sources: { sales: { provider: shop } } }).query({
    source: 'sales',
    measures: {
      threads: sql(`max(current_setting('threads'))`),
      isLimited: sql(`max(CAST(current_setting('memory_limit') = '64.0 MiB' AS INTEGER))`),
    },
  });
  expect(rows).toEqual([{ threads: 5, isLimited: 1 }]);
  await shop.backup(newPath());
});

it.each([
  { memoryLimit: '80%' },
  { memoryLimit: 512 },
  { memoryLimit: "1GB'" },
  { threads: 0 },
  { connections: 1.5 },
])('refuses the option %j', async (option) => {
  await expect(createDatastore({ ...SHOP, ...option })).rejects.toMatchObject(
    failure('INVALID_OPTION', Object.keys(option)[0]),
  );
});
