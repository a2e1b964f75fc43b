import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import type { Siege } from './siege';

it('survives costly scans on a small heap, and answers another user meanwhile', async () => {
  const script = `${import.meta.dirname}/siege.ts`;
  const flags = ['--max-old-space-size=256', '--import=tsx'];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, script, '1', '2000'], {
    timeout: 110_000,
    killSignal: 'SIGKILL',
  });
  const sieges: Record<string, Siege> = JSON.parse(stdout);
  expect(Object.keys(sieges)).toEqual(['memory', 'datastore']);
  for (const { costly, answers, errors } of Object.values(sieges)) {
    expect(errors).toEqual([]);
    expect(costly).toHaveLength(15);
    for (const [kind, outcome] of costly)
      expect(['ok', 'LIMIT_EXCEEDED', 'TIMEOUT', 'BUSY'], kind).toContain(outcome);
    expect(new Set(answers)).toEqual(new Set(['{"rowCount":1,"columns":[[3000]]}']));
  }
}, 120_000);
