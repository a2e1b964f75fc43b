// The server of the dashboard benchmark: the demo's flights and handler from one checkout, and a
// folder of built pages. It exits when its parent process disconnects.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as DuckDB from '@duckdb/node-api';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { createEngine, type Engine } from 'imkit/engine';
import { createHandler } from 'imkit/server';
// eslint-disable-next-line imkit/import-direction -- The benchmark serves the demo's own data.
import type * as Flights from '../../../demo/server/flights';
import { checkBuild } from '../harness/builds';
import { ISOLATION_HEADERS } from '../harness/isolation';
import { time } from '../harness/timing';
import { recordStatements } from './record-statements';

process.on('disconnect', () => process.exit());
const [root = '', folder = ''] = process.argv.slice(2);
checkBuild(root);

const driver = createRequire(join(root, 'package.json'))('@duckdb/node-api') as typeof DuckDB;
const log = recordStatements(driver);
const flightsFile = pathToFileURL(join(root, 'apps/demo/server/flights.ts'));
const { openFlights, mapFile } = (await import(flightsFile.href)) as typeof Flights;
const { provider, source } = await openFlights();

let engine: Engine | undefined;
let handler: (request: Request) => Promise<Response>;

/** Replaces the engine and the handler, so that no result is cached. DuckDB stays loaded. */
async function restart(): Promise<void> {
  engine?.dispose();
  engine = createEngine({ sources: { flights: { ...source, provider: { ...provider } } } });
  handler = createHandler({ engine, public: true });
  await engine.catalogue('flights');
  log.statements.length = 0;
}

async function runInTurn(statements: readonly string[]): Promise<void> {
  for (const sql of statements) (await log.connection!.runAndReadAll(sql)).getColumns();
}

const { fetch } = new Hono()
  .all('/api', ({ req }) => handler(req.raw))
  .post('/restart', async (context) => context.json(await restart().then(() => null)))
  .post('/statements', (context) => context.json(log.statements))
  .post('/time', async (context) => {
    const statements = await context.req.json<string[]>();
    return context.json(await time(() => runInTurn(statements)));
  })
  .use(async (context, next) => {
    await next();
    for (const [name, value] of Object.entries(ISOLATION_HEADERS)) context.header(name, value);
  })
  .get('/us-10m.json', serveStatic({ path: mapFile }))
  .use(serveStatic({ root: folder }));

await restart();
const server = serve({ fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
await once(server, 'listening');
process.send!((server.address() as AddressInfo).port);
