import { resolve } from 'node:path';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findBrowser } from '../scripts/find-browser.mjs';
import { playInput } from './input-command.ts';

export default defineConfig({
  root: resolve(import.meta.dirname, '..'),
  plugins: [storybookTest({ configDir: import.meta.dirname })],
  // A dependency found only once the tests run would reload the page under them.
  optimizeDeps: {
    entries: [
      '.storybook/preview.tsx',
      '.storybook/gallery/*.stories.tsx',
      'packages/*/{src,test}/**/*.stories.tsx',
    ],
  },
  test: {
    name: 'stories',
    setupFiles: ['.storybook/vitest.setup.ts'],
    testTimeout: 60_000,
    // One page for all the files loads ECharts and React once.
    isolate: false,
    fileParallelism: false,
    sequence: { groupOrder: 1 },
    browser: {
      enabled: true,
      commands: { playInput },
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: { executablePath: findBrowser() } }),
      instances: [{ browser: 'chromium' }],
    },
  },
});
