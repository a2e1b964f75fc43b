import type { Report, Target } from '../harness/report';
import { median, percentile } from '../harness/timing';
import type { ContenderName } from '../pages/race';
import type { Round } from './round';

/** The rounds of each contender that ran. */
export type Results = ReadonlyMap<ContenderName, readonly Round[]>;

export const NAMES: Record<ContenderName, string> = {
  imkit: 'imkit',
  mosaic: 'Mosaic',
  crossfilter: 'crossfilter2',
  duckdb: 'DuckDB-Wasm',
};

/** What is compared, and how many times quicker than Mosaic imkit should be. */
const MEASURES: readonly { part: keyof Round; name: string; median?: number; p95?: number }[] = [
  { part: 'brush', name: 'Brush step', median: 20, p95: 10 },
  { part: 'click', name: 'Click', median: 20, p95: 10 },
  { part: 'firstClick', name: 'First click, no hover', median: 5 },
  { part: 'enterDistance', name: 'Entering distance', median: 3 },
  { part: 'enterOrigin', name: 'Entering origin', median: 3 },
  { part: 'load', name: 'Bytes to five charts' },
];

/** Every timing, and imkit's ratio to each peer that can do the same step. */
export function standings(results: Results): Required<Omit<Report, 'title'>> {
  const samplesOf = (who: ContenderName, part: keyof Round): number[] =>
    results.get(who)?.flatMap((round) => round[part]) ?? [];
  const timings: Record<string, number[]> = {};
  const targets: Target[] = [];
  const figures: Record<string, number> = {};

  for (const { part, name, ...bounds } of MEASURES) {
    const ours = samplesOf('imkit', part);
    for (const who of results.keys()) {
      const samples = samplesOf(who, part);
      if (samples.length === 0) continue;
      timings[`${name}: ${NAMES[who]}`] = samples;
      if (who === 'imkit' || ours.length === 0) continue;
      for (const statistic of bounds.p95 ? (['median', 'p95'] as const) : (['median'] as const)) {
        const percent = statistic === 'p95' ? 95 : 50;
        const value = percentile(samples, percent) / percentile(ours, percent);
        const label = `${name}, ${statistic}: ${NAMES[who]} / imkit`;
        const atLeast = who === 'mosaic' ? bounds[statistic] : undefined;
        if (atLeast) targets.push({ name: label, value, atLeast });
        else figures[label] = value;
      }
    }
  }

  if (!results.has('imkit')) return { timings, targets, figures };
  const value = Math.max(...samplesOf('imkit', 'longestTask'));
  targets.push({ name: 'Entering: longest task (ms; 0 is under 50)', value, atMost: 50 });
  const peers = [...results.keys()].filter((who) => who !== 'imkit');
  if (peers.length > 0) {
    const quickest = Math.min(...peers.map((who) => median(samplesOf(who, 'load'))));
    const value = median(samplesOf('imkit', 'load')) / quickest;
    targets.push({ name: 'Bytes to five charts: imkit / quickest peer', value, atMost: 0.5 });
  }
  return { timings, targets, figures };
}
