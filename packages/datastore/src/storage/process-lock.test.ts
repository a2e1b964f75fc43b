import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, linkSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { LEDGER } from '../../test/ledger';
import { failure, newPath, open } from '../../test/open';
import { createDatastore } from '..';
import { lockAcrossProcesses } from './process-lock';

const WRITER = join(import.meta.dirname, '../../test/endless-writer.ts');

const stderrOf = (...args: string[]) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 20_000 }).stderr;

const copyFolderOf = (path: string) =>
  cpSync(dirname(path), dirname(newPath()), { recursive: true });

it("keeps DuckDB's lock through a backup, and its own through a copy of the folder", async () => {
  const path = newPath();
  const datastore = await open({ ...LEDGER, path });
  await datastore.transaction((tx) => tx.add('commits', [{ commit: 1 }]));
  await datastore.backup(newPath());
  // Earlier releases know only this lock.
  const plain = `require('@duckdb/node-api').DuckDBInstance.create(process.argv[1])`;
  expect(stderrOf('-e', plain, path)).toContain('Could not set lock');

  copyFolderOf(path);
  expect(stderrOf('--import', 'tsx', WRITER, path)).toContain('is open in another process');
  expect(await datastore.count('commits')).toBe(1);
}, 60_000);

describe.runIf(process.platform === 'linux')('after the process has copied its own file', () => {
  /** A writer that knows only DuckDB's lock, as one in another container does. */
  const insert = (then: string) => `
    require('@duckdb/node-api').DuckDBInstance.create(process.argv[1]).then(async (instance) => {
      const connection = await instance.connect();
      await connection.run('INSERT INTO branch_0.notes (id) VALUES (200)');
      ${then};
    })`;
  const stores = { notes: { fields: { id: 'int' } } } as const;

  async function openAndCopy() {
    const path = newPath();
    const datastore = await open({ stores, path });
    const add = (id: number) => datastore.transaction((tx) => tx.add('notes', [{ id }]));
    const reopened = async () => {
      await datastore.close();
      return (await (await open({ stores, path })).query('notes')).map(({ id }) => id);
    };
    await add(1);
    // This waits for the compaction check that follows a first write, which would take the lock again.
    await datastore.transaction(() => undefined);
    copyFolderOf(path);
    return { path, datastore, add, reopened };
  }

  it('takes the lock again before a write, and while it is idle', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const { path, add, reopened } = await openAndCopy();
    await add(2);
    expect(stderrOf('-e', insert(''), path)).toContain('Could not set lock');
    copyFolderOf(path);
    vi.runOnlyPendingTimers();
    const readLock = new RegExp(`READ ${process.pid} \\S+:${statSync(path).ino} `);
    await vi.waitUntil(() => readLock.test(readFileSync('/proc/locks', 'utf8')), 20_000);
    expect(stderrOf('-e', insert(''), path)).toContain('Could not set lock');
    expect(await reopened()).toEqual([1, 2]);
  }, 60_000);

  it('stops, and keeps the commits of a writer that came and went meanwhile', async () => {
    const { path, datastore, add, reopened } = await openAndCopy();
    expect(stderrOf('-e', insert("await connection.run('CHECKPOINT')"), path)).toBe('');
    await expect(add(2)).rejects.toMatchObject(failure('BUSY', 'Another process'));
    await expect(datastore.count('notes')).rejects.toMatchObject(failure('BUSY'));
    expect(await reopened()).toEqual([1, 200]);
  }, 60_000);

  it('goes on after a copy during a transaction, unless another writer came before its commit', async () => {
    const { path, datastore, reopened } = await openAndCopy();
    const addDuring = (id: number, meanwhile: () => void) =>
      datastore.transaction(async (tx) => {
        await tx.add('notes', [{ id }]);
        copyFolderOf(path);
        meanwhile();
      });
    await addDuring(2, () => undefined);
    const write = () => stderrOf('-e', insert("await connection.run('CHECKPOINT')"), path);
    await expect(addDuring(3, write)).rejects.toMatchObject(failure('BUSY', 'Another process'));
    expect(await reopened()).toEqual([1, 2, 200]);
  }, 60_000);

  it('closes without touching a file that another writer still has open', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const { path, datastore, reopened } = await openAndCopy();
    const stay = insert("console.log('committed'); setInterval(() => connection, 1000)");
    const writer = spawn(process.execPath, ['-e', stay, path]);
    onTestFinished(() => void writer.kill('SIGKILL'));
    await once(writer.stdout, 'data');
    await datastore.close();
    writer.kill('SIGKILL');
    await once(writer, 'exit');
    expect(await reopened()).toEqual([1, 200]);
  }, 60_000);
});

it('refuses an open file under a hard link', async () => {
  const path = newPath();
  await open({ ...LEDGER, path });
  linkSync(path, `${path}2`);
  await expect(createDatastore({ ...LEDGER, path: `${path}2` })).rejects.toMatchObject(
    failure('BUSY'),
  );
});

it('locks with a socket file where there are no abstract sockets', async () => {
  const path = newPath();
  writeFileSync(path, '');
  const unlock = await lockAcrossProcesses(path, 'darwin');
  await expect(lockAcrossProcesses(path, 'darwin')).rejects.toMatchObject(failure('BUSY'));
  await unlock();
  await (
    await lockAcrossProcesses(path, 'darwin')
  )();
});
