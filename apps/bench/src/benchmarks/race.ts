import assert from 'node:assert/strict';
import type { Report } from '../harness/report';
import { listSetting, sizeSetting } from '../harness/settings';
import { withSite } from '../harness/site';
import type { ContenderName } from '../pages/race';
import type { Format } from '../race/contender';
import { Recount } from '../race/recount';
import { runRound, tryFormat, type Entry, type Round } from '../race/round';
import { NAMES, standings } from '../race/standings';
import { writeFiles } from '../race/write-files';

const names = listSetting('CONTENDERS', ['imkit', 'mosaic', 'crossfilter', 'duckdb']);
const allowed = listSetting('FORMATS', ['duckdb', 'arrow', 'parquet', 'csv']);
const ROUNDS = sizeSetting('ROUNDS', 5);
const STEPS = sizeSetting('STEPS', 40);

/** imkit must read the Parquet file as it is. A peer may have any form that it can read. */
function formatsOf(name: ContenderName): Format[] {
  if (name === 'imkit') return ['parquet'];
  const formats = allowed.filter(
    (format) => name !== 'crossfilter' || format === 'arrow' || format === 'parquet',
  );
  assert.ok(formats.length > 0, `FORMATS must list one that ${name} can read, such as arrow.`);
  return formats;
}

/** Races imkit against Mosaic, crossfilter2 and plain DuckDB-Wasm, until five charts have data. */
export async function run(): Promise<Report> {
  const recount = await Recount.load();
  return withSite({ pages: ['race'] }, async (site) => {
    await writeFiles(site.folder, names.flatMap(formatsOf));

    const heats: Record<string, number[]> = {};
    const entries: Entry[] = [];
    for (const name of names) {
      const candidates = formatsOf(name).map((format) => ({ site, recount, name, format }));
      const times = [];
      for (const entry of candidates.length > 1 ? candidates : []) {
        times.push(await tryFormat(entry));
        heats[`Trying formats: ${NAMES[name]} from .${entry.format}`] = times.slice(-1);
      }
      entries.push(candidates[times.indexOf(Math.min(...times))] ?? candidates[0]!);
    }

    // The contenders take turns, so that a slow moment of the machine falls on all alike.
    const results = new Map(names.map((name) => [name, [] as Round[]]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const entry of entries)
        results.get(entry.name)!.push(await runRound(entry, round, STEPS));
    }
    const { timings, ...ratios } = standings(results);
    const title = 'Five charts of 3 million flights in Chromium, beside the peers';
    return { title, timings: { ...timings, ...heats }, ...ratios };
  });
}
