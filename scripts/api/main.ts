// Compares the built package's API with the committed report, or with `--update` rewrites that.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsdown';
import manifest from '../../package.json' with { type: 'json' };
import { DECLARATIONS } from '../../tsdown.config';
import { findApiProblems } from './find-problems';
import { readApi } from './read-api';
import { reportOf } from './report';

const REPORT = 'entries/api-report.md';

// Inside the project, so that the declarations find the libraries that they import.
const folder = mkdtempSync(join(import.meta.dirname, '../../node_modules/.api-'));
try {
  await build({ outDir: folder, dts: { ...DECLARATIONS, emitDtsOnly: true }, logLevel: 'error' });
  // Bare `imkit` goes last, since it only exports again what the others do.
  const entries = Object.entries(manifest.exports)
    .filter(([, file]) => file.endsWith('.js'))
    .sort(([a], [b]) => Number(a === '.') - Number(b === '.'))
    .map(([path, file]): [string, string] => [
      `imkit${path.slice(1)}`,
      join(folder, file.replace('./dist/', '').replace(/js$/, 'd.ts')),
    ]);
  const api = readApi(new Map(entries), folder);
  for (const problem of findApiProblems(api)) {
    console.error(problem);
    process.exitCode = 1;
  }
  const report = reportOf(api);
  if (process.argv.includes('--update')) writeFileSync(REPORT, report);
  else if (!existsSync(REPORT) || readFileSync(REPORT, 'utf8') !== report) showDifference(report);
  else console.log('The API is as reported.');
} finally {
  rmSync(folder, { recursive: true });
}

function showDifference(report: string): void {
  const built = join(folder, 'api-report.md');
  writeFileSync(built, report);
  spawnSync('git', ['--no-pager', 'diff', '--no-index', REPORT, built], { stdio: 'inherit' });
  console.error(`The API differs from ${REPORT}. If that is meant: npm run check:api -- --update`);
  process.exitCode = 1;
}
