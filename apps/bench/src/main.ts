// Runs the benchmarks named on the command line, or else every file in benchmarks/.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { describeMachine } from './harness/machine';
import { formatReport, type Report } from './harness/report';

const folder = new URL('benchmarks/', import.meta.url);
const all = readdirSync(folder).map((file) => basename(file, '.ts'));
const named = process.argv.slice(2);

const unknown = named.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`Unknown benchmark "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(1);
}

console.log(describeMachine());
for (const name of named.length > 0 ? named : all) {
  const { run } = (await import(new URL(`${name}.ts`, folder).href)) as {
    run: () => Promise<Report>;
  };
  console.log(`\n${formatReport(await run())}`);
}
