import type { KnipConfig } from 'knip';

export default {
  ignoreExportsUsedInFile: { interface: true, type: true },
  // The entries reach the workspace through tsconfig's paths, so that the root installs from git.
  ignoreDependencies: [/^@imkit\//],
  ignoreBinaries: ['dpkg-query', 'pdftotext', 'prlimit'],
  // Vitest resolves it from the project's root.
  ignoreUnresolved: ['.storybook/vitest.setup.ts'],
  workspaces: {
    'packages/conformance': { entry: ['test/wasm/*.browser.ts'] },
    'packages/datastore': { entry: ['test/*-writer.ts'] },
    '.': {
      entry: [
        'entries/*.ts',
        'scripts/package/*.test-d.tsx',
        'scripts/browsers/{*.test.ts,install.ts,page/*.tsx}',
      ],
      ignore: ['scripts/package/{consumer,shared-libraries,release-*}/**'],
    },
    'apps/bench': {
      entry: ['src/{benchmarks,pages}/*.{ts,tsx}', 'src/dashboard/{probe.ts,sales/page.tsx}'],
    },
    'apps/retail': { entry: ['src/main.tsx', 'e2e/*.test.ts'] },
    // The demo reads that package's files, and imports none.
    'apps/demo': {
      entry: ['src/main.tsx', 'e2e/*.test.ts'],
      ignoreDependencies: ['vega-datasets'],
    },
  },
} satisfies KnipConfig;
