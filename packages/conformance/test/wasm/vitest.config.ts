import { resolve } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findBrowser } from '../../../../scripts/find-browser.mjs';
import { sourceAliases } from '../../../../scripts/source-aliases.ts';

const modules = resolve(import.meta.dirname, '../../../../node_modules');
const tests = '*.browser.ts';

export default defineConfig({
  publicDir: resolve(modules, '@duckdb/duckdb-wasm/dist'),
  cacheDir: resolve(modules, '.vite/wasm'),
  resolve: { alias: sourceAliases },
  // A dependency found only once the tests run would reload the page under them.
  optimizeDeps: { entries: [tests], exclude: ['@duckdb/node-api', '@clickhouse/client', 'pg'] },
  test: {
    name: 'wasm',
    include: [tests],
    testTimeout: 60_000,
    // One page for all the files lets them share a worker, which takes seconds to start.
    isolate: false,
    fileParallelism: false,
    sequence: { groupOrder: 3 },
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: { executablePath: findBrowser() } }),
      instances: [{ browser: 'chromium' }],
    },
  },
});
