import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** The address that every server of the tests listens on. */
export const LOOPBACK = '127.0.0.1';

/** A port of the loopback address that nothing listens on. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
