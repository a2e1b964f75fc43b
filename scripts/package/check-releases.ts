import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { run, step } from './run';
import { tsc, vitest } from './sources';

/** The folder of each program that was written against a release, and the checksum of its files. */
const RELEASES = {
  'release-1a99596': 'd3e1e2c147cbc07670cf5bc4ca68d5a3605dfd21000656c868be09b99f79355e',
};

/** Type-checks and runs each release's program in a project that has imkit and DuckDB's driver. */
export async function checkReleases(project: string): Promise<void> {
  for (const [name, checksum] of Object.entries(RELEASES)) {
    const folder = join(import.meta.dirname, name);
    const advice = `The files of ${name} have changed. Restore them, and fix the package instead.`;
    assert.equal(checksumOf(folder), checksum, advice);

    const copy = join(project, name);
    cpSync(folder, copy, { recursive: true });
    await step(`${name}: still type-checks`, () => run(`node "${tsc}"`, copy));
    await step(`${name}: still runs`, () =>
      run(`node "${vitest}" run --no-isolate --maxWorkers 1 --testTimeout 60000`, copy),
    );
  }
}

/** The SHA-256 of the paths and contents of a folder's files, without hidden ones. */
function checksumOf(folder: string): string {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => !/(^|\/)\./.test(path) && statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => [path, readFileSync(join(folder, path), 'utf8')]);
  return createHash('sha256').update(JSON.stringify(files)).digest('hex');
}
