import type { DatastoreOptions } from '../src';
import { EVERY_TYPE } from './every-type';

/**
 * The schema of `format-1.duckdb.gz`. Every release must open that file, so never write it again.
 * It has two things and one kind, and the branch "what if", where each ratio is 2.
 */
export const FORMAT_1 = {
  stores: {
    things: {
      fields: { id: 'int', Text: { type: 'string', nullable: true }, ...EVERY_TYPE },
      key: ['id', 'Text'],
      indexes: [
        'day',
        ['text', 'flag', 'small', 'big', 'ratio', 'price', 'day', 'clock', 'instant'],
      ],
    },
    kinds: { fields: { code: 'long', name: 'string' } },
  },
  references: { kind: { from: 'things', to: 'kinds', on: { small: 'code' } } },
} as const satisfies DatastoreOptions;
