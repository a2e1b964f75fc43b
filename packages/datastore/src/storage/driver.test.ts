import { expect, it, vi } from 'vitest';
import { failure } from '../../test/open';
import { createDatastore } from '..';

const create = () => createDatastore({ stores: {} });

it('loads without its driver, and then says to install it', async () => {
  vi.doMock('@duckdb/node-api', () => Promise.reject(new Error('Cannot find package')));
  await expect(create()).rejects.toMatchObject(
    failure('MISSING_DRIVER', 'npm install @duckdb/node-api'),
  );
});

it.each(['v1.4.10', 'v1.5.5'])('says to upgrade the driver %s', async (version) => {
  vi.doMock('@duckdb/node-api', () => ({ version: () => version }));
  await expect(create()).rejects.toMatchObject(
    failure('MISSING_DRIVER', `v1.5.6 or later, and found ${version}`),
  );
});
