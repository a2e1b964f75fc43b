import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../source-aliases.ts';

export default defineConfig({
  root: resolve(import.meta.dirname, '../..'),
  resolve: { alias: sourceAliases },
  test: {
    include: [
      'packages/*/test/**/*.service.ts',
      'packages/conformance/test/**/{conformance,agreement,merging,oracle,reports,laws}.test.ts',
    ],
    // Runs the shared suites on ClickHouse and MariaDB instead of their usual providers.
    env: { SERVICES: 'true' },
    globalSetup: 'scripts/services/install.ts',
    maxWorkers: 2,
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});
