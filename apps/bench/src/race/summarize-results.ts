import type { Report, Target } from '../harness/report';
import { percentile } from '../harness/timing';
import type { ContenderName } from '../pages/race';
import type { Round } from './round';

/** The rounds of one contender on some number of threads. */
export interface Result {
  readonly name: ContenderName;
  readonly threads: number;
  readonly rounds: Round[];
}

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

/** Every timing, and imkit's ratio to each peer that can do the step, in the peer's best setup. */
export function summarizeResults(
  results: readonly Result[],
): Required<Omit<Report, 'title' | 'comparisons'>> {
  const samplesOf = ({ rounds }: Result, part: keyof Round): number[] =>
    rounds.flatMap((round) => round[part]);
  const best = (who: ContenderName, part: keyof Round, percent: number): number =>
    Math.min(
      ...results
        .filter(({ name }) => name === who)
        .map((result) => percentile(samplesOf(result, part), percent)),
    );
  const timings: Record<string, number[]> = {};
  for (const { part, name } of MEASURES) {
    for (const result of results) {
      const samples = samplesOf(result, part);
      const threads = result.threads > 1 ? `, ${result.threads} threads` : '';
      if (samples.length > 0) timings[`${name}: ${NAMES[result.name]}${threads}`] = samples;
    }
  }

  const targets: Target[] = [];
  const figures: Record<string, number> = {};
  const imkit = results.find(({ name }) => name === 'imkit');
  if (!imkit) return { timings, targets, figures };
  const peers = [...new Set(results.map(({ name }) => name))].filter((name) => name !== 'imkit');
  for (const { part, name, ...bounds } of MEASURES) {
    for (const peer of peers) {
      for (const statistic of bounds.p95 ? (['median', 'p95'] as const) : (['median'] as const)) {
        const percent = statistic === 'p95' ? 95 : 50;
        const value = best(peer, part, percent) / best('imkit', part, percent);
        const label = `${name}, ${statistic}: ${NAMES[peer]} / imkit`;
        const atLeast = peer === 'mosaic' ? bounds[statistic] : undefined;
        if (atLeast) targets.push({ name: label, value, atLeast });
        else if (!Number.isNaN(value)) figures[label] = value;
      }
    }
  }

  const longest = Math.max(...samplesOf(imkit, 'longestTask'));
  targets.push({ name: 'Entering: longest task (ms; 0 is under 50)', value: longest, atMost: 50 });
  if (peers.length > 0) {
    const value =
      best('imkit', 'load', 50) / Math.min(...peers.map((peer) => best(peer, 'load', 50)));
    targets.push({ name: 'Bytes to five charts: imkit / quickest peer', value, atMost: 0.5 });
  }
  return { timings, targets, figures };
}
