import { setTimeout as sleep } from 'node:timers/promises';
import { DuckDBInstance } from '@duckdb/node-api';
import { Hono } from 'hono';
import { duckdbProvider } from 'imkit/duckdb';
import { createEngine } from 'imkit/engine';
import { createHandler } from 'imkit/server';
import { files } from '../flights';
import type { Report } from '../harness/report';
import { sizeSetting } from '../harness/settings';
import { withSite, type Site } from '../harness/site';
import { median } from '../harness/timing';
import type { RaceApi } from '../pages/race';
import { Oracle } from '../race/oracle';
import { WARM_UP } from '../race/round';
import { brushSteps } from '../race/work';
import { writeFiles } from '../race/write-files';

const LATENCY = 100;
const COPIES = sizeSetting('COPIES', 10);
const ROUNDS = sizeSetting('ROUNDS', 3);
const STEPS = sizeSetting('STEPS', 40);

/** The requests that have reached the server. */
let requests = 0;

/** Drags a brush in Chromium over 30 million rows on a slow link, and over 3 million in the page. */
export async function run(): Promise<Report> {
  const oracle = await Oracle.load();
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(`CREATE TEMP TABLE given AS FROM read_parquet($1)`, [files.flights]);
  await connection.run(`CREATE TABLE flights AS FROM given`);
  for (let copy = 1; copy < COPIES; copy++) await connection.run('INSERT INTO flights FROM given');
  const provider = await duckdbProvider({ instance });
  const engine = createEngine({ sources: { flights: { provider } } });
  const handler = createHandler({ engine, public: true });
  const routes = new Hono().all('/api/*', async ({ req }) => {
    requests++;
    await sleep(LATENCY);
    return handler(req.raw);
  });
  try {
    return await withSite({ pages: ['race'], routes }, (site) => measure(site, oracle));
  } finally {
    engine.dispose();
    await provider.close();
    instance.closeSync();
  }
}

async function measure(site: Site, oracle: Oracle): Promise<Report> {
  await writeFiles(site.folder, ['parquet']);
  const local: Drag[] = [];
  const remote: Drag[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    local.push(await drag(site, oracle, 'page'));
    remote.push(await drag(site, oracle, 'server'));
  }
  const stepsOf = (drags: Drag[]): number[] => drags.flatMap(({ steps }) => steps);
  const rows = `${3 * COPIES}M rows on the server`;
  return {
    title: `A prepared brush step on ${rows}, with ${LATENCY} ms of latency`,
    timings: {
      [`Step, ${rows}`]: stepsOf(remote),
      'Step, 3M rows in the page': stepsOf(local),
      [`Entering, ${rows}`]: remote.map(({ entering }) => entering),
    },
    targets: [
      {
        name: 'Server / page',
        value: median(stepsOf(remote)) / median(stepsOf(local)),
        atMost: 1.5,
      },
      {
        name: 'Requests while dragging',
        value: remote.reduce((sum, { dragging }) => sum + dragging, 0),
        atMost: 0,
      },
    ],
    figures: { 'Requests on entering': median(remote.map(({ preparing }) => preparing)) },
  };
}

interface Drag {
  readonly entering: number;
  readonly steps: readonly number[];
  /** The requests made on entering, and those made after it. */
  readonly preparing: number;
  readonly dragging: number;
}

async function drag(site: Site, oracle: Oracle, place: 'page' | 'server'): Promise<Drag> {
  const tab = await site.open<RaceApi>('race');
  const copies = place === 'server' ? COPIES : 1;
  if (place === 'server') await tab.call('connect', 'flights');
  else await tab.call('load', 'imkit', { format: 'parquet', threads: 1 });
  oracle.check('imkit', await tab.call('open'), undefined, copies);

  const opened = requests;
  const entered = await tab.call('enter', 'distance');
  const prepared = requests;
  const steps: number[] = [];
  await tab.profile(`remote-${place}`, async () => {
    for (const selected of brushSteps(WARM_UP + STEPS)) {
      const { milliseconds, shown } = await tab.call('select', selected);
      oracle.check('imkit', shown, selected, copies);
      steps.push(milliseconds);
    }
  });
  // A request that no step waited for must count too.
  await sleep(LATENCY);
  await tab.page.close();
  return {
    entering: entered!.milliseconds,
    steps: steps.slice(WARM_UP),
    preparing: prepared - opened,
    dragging: requests - prepared,
  };
}
