// Commits to the file in its first argument while its disk fills and is freed, and prints what it
// saw. A limit on the size of its files stands in for the disk. It ends as a crash would.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, statSync, writeSync } from 'node:fs';
import { createDatastore } from '../src';
import { BLOBS } from './blobs';

const path = process.argv[2]!;
const limitFiles = (bytes: number | 'unlimited') =>
  execFileSync('prlimit', ['--pid', String(process.pid), `--fsize=${bytes}:`]);
const datastore = await createDatastore({ ...BLOBS, path });
let [batch, announced, warnings] = [0, 0, 0];
datastore.subscribe(() => announced++);
// The warning comes between the failed checkpoint and the recovery, which then has no room at all.
console.error = () => {
  warnings++;
  limitFiles(1);
};

/** Adds 10 rows, and tells whether the commit was acknowledged. */
function add(megabytes: number): Promise<boolean> {
  batch++;
  const rows = Array.from({ length: 10 }, (_, line) => ({
    batch,
    line,
    text: randomBytes(megabytes * 75_000).toString('base64'),
  }));
  return datastore
    .transaction((tx) => tx.add('blobs', rows))
    .then(
      () => true,
      () => false,
    );
}

await add(18);
const isFolded = !existsSync(`${path}.wal`) || statSync(`${path}.wal`).size < 1e6;

// The log has room for the commit, and the file has none for its checkpoint.
limitFiles(statSync(path).size + 4e6);
const scan = { table: 'blobs', joins: [], where: [], groups: [], aggregates: [] };
const counting = { ...scan, aggregates: [{ aggregation: 'count' as const }] };
let [isReading, failedReads] = [true, 0];
const readers = [
  () => datastore.count('blobs'),
  () => Promise.all(datastore.scanBatch!([{ scan: counting }, { scan: counting }])),
].map(async (read) => {
  while (isReading) await read().catch(() => failedReads++);
});
const one = { kind: 'constant', type: 'integer', value: 1 } as const;
const stream = datastore.stream!({ ...scan, groups: [one], raw: true });
await stream[Symbol.asyncIterator]().next();
const nearlyFull = await add(17);
isReading = false;
await Promise.all(readers);

const full = [await add(0.001), await datastore.count('blobs')];
const backup = await datastore.backup(`${path}.backup`).catch((error) => error.code);

// The log has room for the recovery, and for a part of the commit.
limitFiles(statSync(`${path}.wal`).size + 9e5);
const torn = await add(2);

limitFiles('unlimited');
const freed = [await add(0.001), await datastore.count('blobs')];
const { access } = await datastore.plan('blobs', { where: { batch: 2, line: 1 } });
const seen = {
  isFolded,
  nearlyFull,
  failedReads,
  full,
  backup,
  torn,
  freed,
  access,
  announced,
  warnings,
};
writeSync(1, JSON.stringify(seen));
process.kill(process.pid, 'SIGKILL');
