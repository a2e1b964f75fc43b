import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.ts';

const sources = '{packages,apps}/*/{src,test}/**';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
    // By default one core stays idle, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      { extends: true, test: { name: 'node', include: [`${sources}/*.test.ts`] } },
      {
        extends: true,
        test: { name: 'dom', environment: 'jsdom', include: [`${sources}/*.test.tsx`] },
      },
      './.storybook/vitest.config.ts',
      './packages/conformance/test/wasm/vitest.config.ts',
      {
        extends: true,
        test: {
          name: 'demo',
          include: ['apps/demo/e2e/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
          // A browser and DuckDB need the cores to themselves.
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
