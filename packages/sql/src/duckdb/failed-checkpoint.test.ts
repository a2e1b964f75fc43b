import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, it, onTestFinished } from 'vitest';
import { openConnections } from './open-connections';

it('closes the readers of a database that a checkpoint has disabled, and keeps the process', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'imkit-checkpoint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const instance = await DuckDBInstance.create();
  const writer = await instance.connect();
  await writer.run(`ATTACH '${join(folder, 'shop')}' AS shop; CREATE TABLE shop.t AS SELECT 1`);
  const connections = await openConnections(instance);
  const opening = connections.snapshots.readersOf('shop.t')({ statements: 2, concurrency: 2 });
  const readers = await Promise.all(opening);

  await writer.run("PRAGMA debug_checkpoint_abort = 'before_header'");
  await expect(writer.run('CHECKPOINT shop')).rejects.toThrow('Checkpoint aborted');
  for (const reader of readers) reader.close();
  await connections.close();
  expect((await writer.runAndReadAll('SELECT 7')).getRows()).toEqual([[7]]);
  writer.closeSync();
  instance.closeSync();
});
