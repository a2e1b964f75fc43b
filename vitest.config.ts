import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.ts';

const sources = '{packages,apps}/*/{src,test}/**';

/**
 * The Node tests that need modules of their own: those that mock one, watch one load, give Node a
 * page, or start a database for each test file. The others share workers, and load the engine once.
 */
const isolated = [
  'packages/conformance/test/**/*.test.ts',
  'packages/controls/test/entries.test.ts',
  ...readdirSync('packages')
    .flatMap((name) => [`packages/${name}/src`, `packages/${name}/test`])
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => file.endsWith('.test.ts'))
    .filter((file) =>
      /vi\.(mock|doMock|resetModules)\(|\/test\/page'/.test(readFileSync(file, 'utf8')),
    ),
];

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
    // By default one core stays idle, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: [`${sources}/*.test.ts`],
          exclude: isolated,
          isolate: false,
          setupFiles: 'scripts/reset-worker.ts',
        },
      },
      { extends: true, test: { name: 'isolated', include: isolated } },
      {
        extends: true,
        test: { name: 'dom', environment: 'jsdom', include: [`${sources}/*.test.tsx`] },
      },
      './.storybook/vitest.config.ts',
      './packages/conformance/test/wasm/vitest.config.ts',
    ],
  },
});
