import { spawnSync } from 'node:child_process';
import { cpSync, linkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { LEDGER } from '../../test/ledger';
import { failure, newPath, open } from '../../test/open';
import { createDatastore } from '..';
import { lockAcrossProcesses } from './process-lock';

const WRITER = join(import.meta.dirname, '../../test/endless-writer.ts');

const stderrOf = (...args: string[]) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 20_000 }).stderr;

it("keeps DuckDB's lock through a backup, and its own through a copy of the folder", async () => {
  const path = newPath();
  const datastore = await open({ ...LEDGER, path });
  await datastore.transaction((tx) => tx.add('commits', [{ commit: 1 }]));
  await datastore.backup(newPath());
  // Earlier releases know only this lock.
  const plain = `require('@duckdb/node-api').DuckDBInstance.create(process.argv[1])`;
  expect(stderrOf('-e', plain, path)).toContain('Could not set lock');

  cpSync(dirname(path), dirname(newPath()), { recursive: true });
  expect(stderrOf('--import', 'tsx', WRITER, path)).toContain('is open in another process');
  expect(await datastore.count('commits')).toBe(1);
}, 60_000);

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
