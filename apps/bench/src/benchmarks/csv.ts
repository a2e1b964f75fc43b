import assert from 'node:assert/strict';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { files } from '../flights';
import { EAGER_MEASURE, megabytesOf } from '../harness/memory';
import type { Report } from '../harness/report';
import { sizeSetting } from '../harness/settings';
import { withSite, type Site } from '../harness/site';
import { median } from '../harness/timing';
import type { CsvApi, LoadResult } from '../pages/csv';

type Sample = LoadResult & { readonly megabytes: number };

const ROUNDS = sizeSetting('ROUNDS', 3);
const [SMALL, LARGE] = [300_000, 3_000_000];

/** Loads the flights from CSV in Chromium, beside DuckDB-Wasm. */
export async function run(): Promise<Report> {
  const { small, large, peer } = await withSite(
    { pages: ['csv'], flags: [EAGER_MEASURE] },
    measure,
  );
  for (const { checksums } of large)
    assert.deepEqual(checksums, peer[0]!.checksums, 'Both must agree.');
  assert.deepEqual([small[0]!.checksums[0], large[0]!.checksums[0]], [SMALL, LARGE]);

  const times = (samples: Sample[]): number[] => samples.map((each) => each.milliseconds);
  const size = (samples: Sample[]): number => median(samples.map((each) => each.megabytes));
  const longest = Math.max(...large.map((each) => each.longestTask));
  const perRow = (atLarge: number, atSmall: number): number => atLarge / LARGE / (atSmall / SMALL);
  return {
    title: 'Loading 3 million flights from CSV',
    timings: {
      'imkit, 300,000 rows': times(small),
      'imkit, 3M rows': times(large),
      'DuckDB-Wasm, start and 3M rows': times(peer),
    },
    targets: [
      {
        name: 'imkit / DuckDB-Wasm',
        value: median(times(large)) / median(times(peer)),
        atMost: 1,
      },
      { name: 'Longest task (ms; 0 is under 50)', value: longest, atMost: 100 },
      { name: 'Memory held by the table (MB)', value: size(large), atMost: 100 },
      {
        name: 'Time per row, at 3M / at 300,000',
        value: perRow(median(times(large)), median(times(small))),
        atMost: 1.5,
      },
      {
        name: 'Memory per row, at 3M / at 300,000',
        value: perRow(size(large), size(small)),
        atMost: 1.5,
      },
    ],
  };
}

async function writeFiles(folder: string): Promise<void> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  for (const rows of [SMALL, LARGE]) {
    const copy = `COPY (FROM read_parquet($1) LIMIT ${rows}) TO $2 (FORMAT csv)`;
    await connection.run(copy, [files.flights, join(folder, `${rows}.csv`)]);
  }
  instance.closeSync();
}

async function measure(site: Site): Promise<Record<'small' | 'large' | 'peer', Sample[]>> {
  await writeFiles(site.folder);
  const samples = { small: [] as Sample[], large: [] as Sample[], peer: [] as Sample[] };
  for (let round = 0; round < ROUNDS; round++) {
    samples.small.push(await sample(site, 'imkit', SMALL));
    samples.large.push(await sample(site, 'imkit', LARGE));
    samples.peer.push(await sample(site, 'duckdb', LARGE));
  }
  return samples;
}

/** One load in a new page, with nothing cached or compiled. */
async function sample(site: Site, contender: 'imkit' | 'duckdb', rows: number): Promise<Sample> {
  const tab = await site.open<CsvApi>('csv');
  const before = await megabytesOf(tab.page, tab.session);
  const loaded = await tab.call('load', contender, `${rows}.csv`);
  const retained = (await megabytesOf(tab.page, tab.session)) - before;
  await tab.page.close();
  return { ...loaded, megabytes: retained };
}
