import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../source-aliases.ts';

export default defineConfig({
  root: resolve(import.meta.dirname, '../..'),
  resolve: { alias: sourceAliases },
  test: {
    include: ['apps/*/e2e/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    // A browser and DuckDB need the cores to themselves.
    fileParallelism: false,
  },
});
