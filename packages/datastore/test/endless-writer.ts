// Commits to the file in its first argument until it is killed, and prints each commit's number.
import { writeSync } from 'node:fs';
import { createDatastore } from '../src';
import { BATCH, LEDGER } from './ledger';

const datastore = await createDatastore({ ...LEDGER, path: process.argv[2] });
for (let commit = (await datastore.count('commits')) + 1; ; commit++) {
  await datastore.transaction(async (tx) => {
    const entries = (commit: number) =>
      Array.from({ length: BATCH }, (_, line) => ({ commit, line }));
    await tx.add('entries', [...entries(commit), ...entries(0)]);
    await tx.update('entries', { where: { commit: 0 }, set: { latest: commit } });
    await tx.remove('entries', { where: { commit, line: 0 } });
    await tx.add('commits', [{ commit }]);
  });
  writeSync(1, `${commit}\n`);
}
