import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import type { Report } from '../harness/report';
import { listSetting, sizeSetting } from '../harness/settings';
import { withSite } from '../harness/site';
import { TimeLimitError } from '../harness/time-limit';
import type { ContenderName } from '../pages/race';
import type { Format } from '../race/contender';
import { Oracle } from '../race/oracle';
import { runRound, tryFormat, type Entry } from '../race/round';
import { NAMES, summarizeResults, type Result } from '../race/summarize-results';
import { writeFiles } from '../race/write-files';

const names = listSetting('CONTENDERS', ['imkit', 'mosaic', 'crossfilter', 'duckdb']);
const allowed = listSetting('FORMATS', ['duckdb', 'arrow', 'parquet', 'csv']);
const builds = listSetting('BUILDS', ['plain', 'threaded'], ['plain']);
const ROUNDS = sizeSetting('ROUNDS', 5);
const STEPS = sizeSetting('STEPS', 40);

/** imkit must read the Parquet file as it is. A peer may use any format that it can read. */
function formatsOf(name: ContenderName): Format[] {
  if (name === 'imkit') return ['parquet'];
  const formats = allowed.filter(
    (format) => name !== 'crossfilter' || format === 'arrow' || format === 'parquet',
  );
  assert.ok(formats.length > 0, `FORMATS must list one that ${name} can read, such as arrow.`);
  return formats;
}

/** Threads speed up DuckDB's long scans and can slow its start, so it may run both ways. */
function threadsOf(name: ContenderName): number[] {
  if (name === 'imkit' || name === 'crossfilter') return [1];
  return builds.map((build) => (build === 'plain' ? 1 : Math.max(2, availableParallelism())));
}

/** Races imkit against Mosaic, crossfilter2 and plain DuckDB-Wasm, until five charts have data. */
export async function run(): Promise<Report> {
  const oracle = await Oracle.load();
  return withSite({ pages: ['race'] }, async (site) => {
    await writeFiles(site.folder, names.flatMap(formatsOf));

    const formatTimings: Record<string, number[]> = {};
    const results: (Entry & Result)[] = [];
    for (const name of names) {
      const entries = formatsOf(name).map((format) => ({
        site,
        oracle,
        name,
        format,
        threads: 1,
      }));
      const times = [];
      for (const entry of entries.length > 1 ? entries : []) {
        times.push(await tryFormat(entry));
        formatTimings[`Trying formats: ${NAMES[name]} from .${entry.format}`] = times.slice(-1);
      }
      const best = entries[times.indexOf(Math.min(...times))] ?? entries[0]!;
      results.push(...threadsOf(name).map((threads) => ({ ...best, threads, rounds: [] })));
    }

    // The contenders alternate, so that machine noise affects all of them equally.
    let discardedRounds = 0;
    for (let round = 0; round < ROUNDS; round++) {
      for (const entry of results) {
        try {
          entry.rounds.push(await runRound(entry, round, STEPS));
        } catch (error) {
          // DuckDB's experimental threaded build sometimes hangs or gives wrong results. Any other
          // failure stops the run.
          const isKnown = error instanceof assert.AssertionError || error instanceof TimeLimitError;
          if (entry.threads === 1 || !isKnown) throw error;
          console.error(error.message);
          discardedRounds++;
        }
      }
    }
    const { timings, targets, figures } = summarizeResults(
      results.filter(({ rounds }) => rounds[0]),
    );
    const wrong = builds.includes('threaded') && {
      'Rounds of the threaded build left out, as wrong or too long': discardedRounds,
    };
    const title = 'Five charts of 3 million flights in Chromium, beside the peers';
    return {
      title,
      timings: { ...timings, ...formatTimings },
      targets,
      figures: { ...figures, ...wrong },
    };
  });
}
