/** A store of long texts, which fills a disk in a few rows. */
export const BLOBS = {
  stores: {
    blobs: { fields: { batch: 'int', line: 'int', text: 'string' }, key: ['batch', 'line'] },
  },
} as const;
