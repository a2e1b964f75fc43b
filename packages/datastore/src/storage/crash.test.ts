import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { BATCH, LEDGER } from '../../test/ledger';
import { failure, newPath, open } from '../../test/open';
import { createDatastore } from '..';

const WRITER = join(import.meta.dirname, '../../test/endless-writer.ts');
const numRuns = Number(process.env.RUNS ?? 3);

/** Kills a writer some time after its first commit, and gives the last that it acknowledged. */
async function killWriter(path: string, delay: number): Promise<number> {
  const writer = spawn(process.execPath, ['--import', 'tsx', WRITER, path], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void writer.kill('SIGKILL'));
  let output = '';
  writer.stdout.on('data', (data) => (output += data));
  const closed = once(writer, 'close');
  await Promise.race([once(writer.stdout, 'data'), closed]);
  await expect(createDatastore({ ...LEDGER, path })).rejects.toMatchObject(
    failure('BUSY', 'another process'),
  );
  await setTimeout(delay);
  writer.kill('SIGKILL');
  expect(await closed).toEqual([null, 'SIGKILL']);
  return Number(output.trim().split('\n').at(-1));
}

it(
  'has every acknowledged commit after SIGKILL, and no part of another',
  { timeout: numRuns * 30_000 },
  async () => {
    const path = newPath();
    for (const [run, delay] of fc.sample(fc.noBias(fc.nat(250)), { seed: 1, numRuns }).entries()) {
      const acknowledged = await killWriter(path, delay);
      expect(existsSync(`${path}.wal`)).toBe(true);
      // Every other writer has to replay the log itself, and is killed in its turn.
      if (run % 2 === 1 && run < numRuns - 1) continue;

      const datastore = await open({ ...LEDGER, path });
      const commits = await datastore.count('commits');
      expect([acknowledged, acknowledged + 1]).toContain(commits);
      expect(await datastore.count('entries')).toBe(BATCH + commits * (BATCH - 1));
      const found = async (where: Record<string, number>) => {
        expect(await datastore.plan('entries', { where })).toMatchObject({ access: 'index' });
        return datastore.count('entries', { where });
      };
      expect(await found({ latest: commits })).toBe(BATCH);
      expect(await found({ commit: 0, line: 1 })).toBe(1);
      for (let commit = 1; commit <= commits; commit++) {
        expect(await datastore.count('entries', { where: { commit } })).toBe(BATCH - 1);
      }
      await datastore.close();
    }
  },
);

it('finds through its indexes the rows that were only in the log, though closed at once', async () => {
  const [path, crashed] = [newPath(), newPath()];
  const entries = (commit: number) => Array.from({ length: 50 }, (_, line) => ({ commit, line }));
  const first = await open({ ...LEDGER, path });
  await first.transaction((tx) => tx.add('entries', entries(1)));
  await first.close();
  const second = await open({ ...LEDGER, path });
  await second.transaction((tx) => tx.add('entries', [...entries(1), ...entries(2)]));
  await second.createBranch('b');
  await second.branch('b').transaction((tx) => tx.add('entries', entries(3)));
  for (const end of ['', '.wal']) copyFileSync(path + end, crashed + end);

  await (await open({ ...LEDGER, path: crashed })).close();
  const datastore = await open({ ...LEDGER, path: crashed });
  const where = { commit: { $in: [1, 3] } };
  expect(await datastore.plan('entries', { where: { commit: 2 } })).toMatchObject({
    access: 'index',
  });
  expect(await datastore.count('entries', { where })).toBe(50);
  expect(await datastore.count('entries', { where: { commit: 2 } })).toBe(50);
  expect(await datastore.branch('b').count('entries', { where })).toBe(100);
});
