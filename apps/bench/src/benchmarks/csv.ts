import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { chromium, type Browser } from 'playwright';
import { build } from 'vite';
// eslint-disable-next-line imkit/import-direction -- It is a tool of the repository, not a package.
import { findBrowser } from '../../../../scripts/find-browser.mjs';
import { files } from '../flights';
import type { Report } from '../harness/report';
import { median } from '../harness/timing';
import type { Loaded } from '../pages/csv';

type Sample = Loaded & { readonly megabytes: number };

const ROUNDS = 3;
const [SMALL, LARGE] = [300_000, 3_000_000];

/** Loads the flights from CSV in Chromium, beside DuckDB-Wasm. */
export async function run(): Promise<Report> {
  const folder = mkdtempSync(join(tmpdir(), 'imkit-csv-'));
  try {
    await writeSite(folder);
    const { small, large, peer } = await measure(folder);
    for (const { facts } of large) assert.deepEqual(facts, peer[0]!.facts, 'Both must agree.');
    assert.deepEqual([small[0]!.facts[0], large[0]!.facts[0]], [SMALL, LARGE]);

    const times = (samples: Sample[]): number[] => samples.map((each) => each.milliseconds);
    const size = (samples: Sample[]): number => median(samples.map((each) => each.megabytes));
    const longest = Math.max(...large.map((each) => each.longestTask));
    const perRow = (atLarge: number, atSmall: number): number =>
      atLarge / LARGE / (atSmall / SMALL);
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
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The page, made from the built package as an app would make it, and the files that it loads. */
async function writeSite(folder: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { 'imkit/files': join(import.meta.dirname, '../../dist/files.js') } },
    build: {
      outDir: folder,
      reportCompressedSize: false,
      rolldownOptions: {
        input: join(import.meta.dirname, '../pages/csv.ts'),
        output: { entryFileNames: 'page.js' },
      },
    },
  });
  writeFileSync(join(folder, 'index.html'), '<script type="module" src="page.js"></script>');
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  for (const rows of [SMALL, LARGE]) {
    const copy = `COPY (FROM read_parquet($1) LIMIT ${rows}) TO $2 (FORMAT csv)`;
    await connection.run(copy, [files.flights, join(folder, `${rows}.csv`)]);
  }
  instance.closeSync();
}

async function measure(folder: string): Promise<Record<'small' | 'large' | 'peer', Sample[]>> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  // Vite's own server would compress the WebAssembly as it sends it, at DuckDB's expense.
  const { fetch } = new Hono().use(serveStatic({ root: folder }));
  const server = serve({ fetch, hostname: '127.0.0.1', port: 0 });
  try {
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const samples = { small: [] as Sample[], large: [] as Sample[], peer: [] as Sample[] };
    for (let round = 0; round < ROUNDS; round++) {
      samples.small.push(await sample(browser, url, `load('imkit', '${SMALL}.csv')`));
      samples.large.push(await sample(browser, url, `load('imkit', '${LARGE}.csv')`));
      samples.peer.push(await sample(browser, url, `load('duckdb', '${LARGE}.csv')`));
    }
    return samples;
  } finally {
    await browser.close();
    server.close();
  }
}

/** One load in a new page, with nothing cached or compiled. */
async function sample(browser: Browser, url: string, call: string): Promise<Sample> {
  const page = await browser.newPage();
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  async function megabytes(): Promise<number> {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  }
  const before = await megabytes();
  const loaded = await page.evaluate<Loaded>(call);
  const held = (await megabytes()) - before;
  await page.close();
  return { ...loaded, megabytes: held };
}
