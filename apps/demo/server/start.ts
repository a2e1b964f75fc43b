import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { createEngine } from 'imkit/engine';
import { createHandler } from 'imkit/server';
import { buildPage } from './build-page';
import { openCafes } from './cafes';
import { mapFile, openFlights } from './flights';

/** A running demo. */
export interface Demo {
  readonly url: string;
  close(): Promise<void>;
}

const HOST = '127.0.0.1';

/** Serves the dashboard on loopback, from DuckDB or a database's URL. Port 0 takes any free one. */
export async function startDemo(port: number, databaseUrl?: string): Promise<Demo> {
  const [{ provider, source }, page] = await Promise.all([openFlights(databaseUrl), buildPage()]);
  const cafes = await openCafes();
  page.set('/us-10m.json', await readFile(mapFile, 'utf8'));
  const engine = createEngine({ sources: { flights: source } });
  const handler = createHandler({ engine, public: true });
  const cafesHandler = createHandler({
    engine: createEngine({
      sources: {
        sales: { provider: cafes },
        products: { provider: cafes },
        cities: { provider: cafes },
      },
    }),
    public: true,
    datastore: cafes,
    // The main branch has no owner, so nobody can edit it.
    permissions: {
      branchCreators: ['*'],
      stores: {
        sales: { readers: ['*'] },
        products: { writers: ['*'] },
        cities: { writers: ['*'] },
      },
    },
    maxBranches: 20,
  });

  const app = new Hono();
  app.all('/cafes/*', (context) => cafesHandler(context.req.raw));
  app.all('/api', (context) => handler(context.req.raw));
  app.get('*', (context) => {
    const path = context.req.path === '/' ? '/index.html' : context.req.path;
    const file = page.get(path);
    if (file === undefined) return context.notFound();
    return context.body(file, 200, {
      'content-type': getMimeType(path) ?? 'text/plain',
      'content-security-policy': "default-src 'self'",
    });
  });

  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => void listener(request, response));
  async function close(): Promise<void> {
    server.close();
    server.closeAllConnections();
    engine.dispose();
    await Promise.all([provider.close(), cafes.close()]);
  }

  try {
    await engine.catalogue('flights');
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `http://${HOST}:${(server.address() as AddressInfo).port}/`, close };
}
