import { copyFileSync, existsSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, it } from 'vitest';
import { newPath, open } from '../../test/open';

const stores = { t: { fields: { id: 'int' }, key: ['id'] } } as const;

it('frees the space of removed rows, unseen by readers and safe from a crash', async () => {
  const [path, crashed] = [newPath(), newPath()];
  const datastore = await open({ stores, path });
  await datastore.transaction((tx) =>
    tx.add(
      't',
      Array.from({ length: 110_000 }, (_, id) => ({ id })),
    ),
  );
  await datastore.transaction((tx) => tx.remove('t', { where: { id: { $gte: 1000 } } }));
  const next = { isDone: false };
  void datastore.transaction((tx) => tx.add('t', [{ id: -1 }])).finally(() => (next.isDone = true));
  while (!next.isDone) expect(await datastore.get('t', { id: 7 })).toEqual({ id: 7 });
  for (const end of ['', '.wal'].filter((end) => existsSync(path + end))) {
    copyFileSync(path + end, crashed + end);
  }

  const recovered = await open({ stores, path: crashed });
  expect(await recovered.count('t')).toBe(1001);
  expect(await recovered.plan('t', { where: { id: 7 } })).toMatchObject({ access: 'index' });
  await recovered.close();
  const instance = await DuckDBInstance.create(crashed, { access_mode: 'READ_ONLY' });
  const connection = await instance.connect();
  const last = await connection.runAndReadAll('SELECT max(rowid) FROM branch_0.t');
  expect(last.getRows()).toEqual([[1000n]]);
  connection.closeSync();
  instance.closeSync();
});
