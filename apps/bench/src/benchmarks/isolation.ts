import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Report } from '../harness/report';
import { median, percentile } from '../harness/timing';

const root = fileURLToPath(new URL('../../../../', import.meta.url));

type Samples = Record<string, { aloneMs: number[]; besideMs: number[] }>;

/** Times one user's count alone, and while another user sends costly scans to a 256 MB heap. */
export async function run(): Promise<Report> {
  const flags = ['--max-old-space-size=256', '--import=tsx'];
  const script = ['packages/server/test/costly/siege.ts', process.env.SEED ?? '1'];
  const env = { ...process.env, TSX_TSCONFIG_PATH: undefined };
  const output = execFileSync(process.execPath, [...flags, ...script], { cwd: root, env });
  const timings: Record<string, number[]> = {};
  const figures: Record<string, number> = {};
  for (const [name, { aloneMs, besideMs }] of Object.entries(
    JSON.parse(String(output)) as Samples,
  )) {
    timings[`${name}, alone`] = aloneMs;
    timings[`${name}, beside costly scans`] = besideMs;
    figures[`${name}: median beside / alone`] = median(besideMs) / median(aloneMs);
    figures[`${name}: 95th percentile beside / median alone`] =
      percentile(besideMs, 95) / median(aloneMs);
  }
  return { title: "A small scan beside another user's costly ones", timings, targets: [], figures };
}
