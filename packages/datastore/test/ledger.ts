import type { DatastoreOptions } from '../src';

export const BATCH = 200;

/** Each commit adds a batch of entries less one, and rewrites the batch of commit 0. */
export const LEDGER = {
  stores: {
    entries: {
      fields: { commit: 'int', line: 'int', latest: 'int' },
      key: ['commit', 'line'],
      indexes: ['latest'],
    },
    commits: { fields: { commit: 'int' }, key: ['commit'] },
  },
  references: { made: { from: 'entries', to: 'commits', on: { commit: 'commit' } } },
} as const satisfies DatastoreOptions;
