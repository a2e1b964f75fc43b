// The server of the load benchmark. It exits when its parent process disconnects.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createEngine, filter } from 'imkit/engine';
import { createHandler, toNodeListener } from 'imkit/server';
import { openFlights } from '../flights';

process.on('disconnect', () => process.exit());
const originsByTenant = JSON.parse(process.argv[2]!) as string[][];

const { source } = await openFlights();
const handler = createHandler({
  engine: createEngine({ sources: { flights: source } }),
  authenticate: ({ headers }) => ({ id: Number(headers.get('authorization')) }),
  rowFilters: ({ id }) => [filter('origin').in(...originsByTenant[id % originsByTenant.length]!)],
});
const server = createServer(toNodeListener(handler));
await once(server.listen(0, '127.0.0.1'), 'listening');
process.send!((server.address() as AddressInfo).port);
setInterval(() => process.send!(process.memoryUsage.rss()), 250);
