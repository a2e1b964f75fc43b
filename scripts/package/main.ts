// Proves that the package works for its users: from a tarball and from git, in empty projects.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { checkEntries, lintTarball } from './check-build';
import { checkDashboard } from './check-dashboard';
import { checkReleases } from './check-releases';
import { checkSharedLibraries } from './check-shared-libraries';
import { run, step } from './run';
import { pack, snapshot, tsc, vitest } from './sources';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'imkit-package-')));
const install = 'npm install --no-audit --no-fund';

async function proveProject(name: string, imkit: string, react: string): Promise<string> {
  const project = join(scratch, name);
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true });
  const major = parseInt(react);
  const peers = `react@${react} react-dom@${react} @types/react@${major} @types/react-dom@${major}`;
  await step(`${name}: installs with React ${react}`, () =>
    run(`${install} "${imkit}" ${peers} @types/node@20 @testing-library/react@16`, project),
  );
  await step(`${name}: queries and renders in Node, and asks for the DuckDB driver`, () =>
    run('node without-driver.js', project),
  );
  await step(`${name}: type-checks, with Node's types on the server alone`, () =>
    run(`node "${tsc}" && node "${tsc}" -p server`, project),
  );
  await step(`${name}: builds a dashboard in which a click filters`, () => checkDashboard(project));
  return project;
}

async function fromTarball(): Promise<void> {
  const tarball = await step('npm pack builds', () => pack(join(scratch, 'packed')));
  await step('publint passes, and the entries are marked for client or server', async () => {
    await lintTarball(tarball);
    checkEntries();
  });
  const project = await proveProject('tarball', tarball, '19');
  const driver = `@duckdb/node-api@${manifest.devDependencies['@duckdb/node-api']}`;
  await step('tarball: passes a Testing Library test of a click in jsdom', () =>
    run(`node "${vitest}" run --environment jsdom`, project),
  );
  await step(
    'tarball: queries DuckDB through the handler and fills a datastore, given the driver',
    () => run(`${install} ${driver} && node with-driver.js`, project),
  );
  await checkReleases(project);
  await checkSharedLibraries(tarball, scratch);
}

async function fromGit(): Promise<void> {
  // The lowest version in the peer range.
  await proveProject('git', await snapshot(join(scratch, 'repository')), '18.2.0');
}

const outcomes = await Promise.allSettled([fromTarball(), fromGit()]);
const failures = outcomes.filter((outcome) => outcome.status === 'rejected');
if (failures.length === 0) {
  rmSync(scratch, { recursive: true });
} else {
  for (const { reason } of failures) console.error(reason);
  console.error(`The projects are kept in ${scratch}.`);
  process.exitCode = 1;
}
