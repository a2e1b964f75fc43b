import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { checkDashboard } from './check-dashboard';
import { run, step } from './run';
import { tsc } from './sources';

const SHARED = ['@tanstack/react-query', 'echarts'] as const;
const INSTALLERS = {
  npm: 'npm install --no-audit --no-fund',
  pnpm: 'npx --yes pnpm@10.34.9 add --ignore-scripts',
};

/**
 * Installs the tarball beside the lowest TanStack Query and ECharts of its ranges, and checks that
 * the app shares them with imkit.
 */
export async function checkSharedLibraries(tarball: string, scratch: string): Promise<void> {
  const lowest = SHARED.map((name) => `${name}@${manifest.dependencies[name].replace('^', '')}`);
  // TanStack Query 5.0 does not take React 19.
  const react = ['react', 'react-dom', '@types/react', '@types/react-dom'].map(
    (name) => `${name}@18`,
  );
  for (const [installer, install] of Object.entries(INSTALLERS)) {
    const project = join(scratch, `shared-${installer}`);
    for (const folder of ['consumer', 'shared-libraries'])
      cpSync(join(import.meta.dirname, folder), project, { recursive: true });
    await step(`${installer}: keeps one copy of ${lowest.join(' and ')}`, async () => {
      await run(`${install} "${tarball}" ${[...lowest, ...react].join(' ')}`, project);
      for (const name of [...SHARED, '@tanstack/query-core'])
        assert.equal(copiesOf(name, project), 1, `The copies of ${name} are not one.`);
    });
    if (installer === 'npm') continue;
    await step(
      `${installer}: takes the app's client, and draws with the app's ECharts`,
      async () => {
        // The types of ECharts 6.0 resolve only as a bundler does.
        await run(`node without-driver.js && node "${tsc}" --module preserve`, project);
        await checkDashboard(project);
      },
    );
  }
}

/** How many folders under a project's `node_modules` hold a package. Links do not count. */
function copiesOf(name: string, folder: string): number {
  const isCopy = folder.endsWith(join('node_modules', name));
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .reduce((count, entry) => count + copiesOf(name, join(folder, entry.name)), Number(isCopy));
}
