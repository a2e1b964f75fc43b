import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { BLOBS } from '../../test/blobs';
import { newPath, open } from '../../test/open';

const WRITER = join(import.meta.dirname, '../../test/full-disk-writer.ts');

// The writer needs Linux's prlimit.
it.runIf(process.platform === 'linux')(
  'reports each commit truly while the disk fills, goes on reading, and writes once it is freed',
  { timeout: 60_000 },
  async () => {
    const path = newPath('blobs');
    const { stdout, stderr } = spawnSync(process.execPath, ['--import', 'tsx', WRITER, path], {
      encoding: 'utf8',
    });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({
      isFolded: true,
      nearlyFull: true,
      warnings: 1,
      failedReads: 0,
      full: [false, 20],
      backup: 'PROVIDER_FAILED',
      torn: false,
      freed: [true, 30],
      access: 'index',
      announced: 3,
    });
    expect(readdirSync(dirname(path)).sort()).toEqual(['blobs', 'blobs.wal']);
    const datastore = await open({ ...BLOBS, path });
    const where = { batch: { $in: [1, 2, 3, 4, 5] }, line: 9 };
    expect(await datastore.query('blobs', { where, select: ['batch'] })).toEqual(
      [1, 2, 5].map((batch) => ({ batch })),
    );
    expect(await datastore.count('blobs')).toBe(30);
  },
);
