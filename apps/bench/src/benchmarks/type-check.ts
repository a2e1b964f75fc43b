import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'tsdown';
import type { Report } from '../harness/report';
import { sizeSetting } from '../harness/settings';
import { median } from '../harness/timing';
import { writeApp } from '../type-check/write-app';

const root = resolve(import.meta.dirname, '../../../..');

/** The milliseconds of one run of the compiler, and of its checking phase. */
interface Times {
  readonly total: number;
  readonly check: number;
}

/** Times `tsc` on one app against the built declarations, with and without typed names. */
export async function run(): Promise<Report> {
  // Inside the project, so that the declarations find the libraries that they import.
  const folder = mkdtempSync(join(root, 'node_modules/.type-check-'));
  try {
    await build({
      cwd: root,
      outDir: join(folder, 'dist'),
      dts: { compilerOptions: { stripInternal: true }, emitDtsOnly: true },
      logLevel: 'error',
    });
    return compare(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compare(folder: string): Report {
  const untyped: Times[] = [];
  const typed: Times[] = [];
  for (let round = sizeSetting('ROUNDS', 5); round > 0; round--) {
    untyped.push(compile(folder, writeApp('imkit')));
    typed.push(compile(folder, writeApp('imkit/typed')));
  }
  const misspelt = writeApp('imkit/typed').replace("sum('column1')", "sum('colunm1')");
  assert.throws(() => compile(folder, misspelt), /colunm1/, 'The typed app must be checked.');

  const samples = (runs: Times[], part: keyof Times): number[] => runs.map((times) => times[part]);
  const ratio = (part: keyof Times): number =>
    median(samples(typed, part)) / median(samples(untyped, part));
  return {
    title: 'Type-checking 100 visuals on a 200-column source',
    timings: {
      'Untyped: tsc': samples(untyped, 'total'),
      'Typed: tsc': samples(typed, 'total'),
      'Untyped: its checking phase': samples(untyped, 'check'),
      'Typed: its checking phase': samples(typed, 'check'),
    },
    targets: [{ name: 'Typed / untyped', value: ratio('total'), atMost: 1.5 }],
    figures: { 'Typed / untyped, checking phase alone': ratio('check') },
  };
}

function compile(folder: string, app: string): Times {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2023',
    jsx: 'react-jsx',
    types: [],
    paths: { imkit: ['./dist/index.d.ts'], 'imkit/typed': ['./dist/typed.d.ts'] },
  };
  writeFileSync(join(folder, 'app.tsx'), app);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['app.tsx'] }),
  );
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', folder, '--diagnostics'], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout);
  const read = (phase: string): number =>
    1000 * Number(new RegExp(`${phase} time: +([\\d.]+)s`).exec(stdout)?.[1]);
  return { total: read('Total'), check: read('Check') };
}
