import { expect, it, vi } from 'vitest';

vi.mock('@duckdb/node-api', () => Promise.reject(new Error('Cannot find package')));

it('loads without its driver, and then says to install it', async () => {
  const { createDatastore } = await import('..');
  await expect(createDatastore({ stores: {} })).rejects.toMatchObject({
    code: 'MISSING_DRIVER',
    message: expect.stringContaining('npm install @duckdb/node-api'),
  });
});
