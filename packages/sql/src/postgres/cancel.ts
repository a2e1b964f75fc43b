import type { Socket } from 'node:net';

/** The address of a pg client's server, and the cancellation key of its backend. */
interface Backend {
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
  readonly connection?: { readonly stream?: Partial<Socket> };
}

/** A pg pool, or the options of a client. */
interface Origin {
  readonly stream?: unknown;
  readonly options?: Origin;
}

const CANCEL_REQUEST = 80_877_102;
const TIMEOUT_MS = 2000;

/**
 * Sends a CancelRequest for a client's running statement, and resolves when the server has read it.
 * Unlike `pg_cancel_backend`, this needs no free connection and works through poolers. `origin` is
 * the pool or the options that the client was made from.
 */
export async function cancel(client: object, origin: object): Promise<void> {
  const backend = client as Backend;
  const request = Buffer.alloc(16);
  [16, CANCEL_REQUEST, backend.processID, backend.secretKey].forEach((word, i) =>
    request.writeInt32BE(word, 4 * i),
  );
  const socket = await connect(backend, origin);
  const timeout = setTimeout(
    () => socket.destroy(new Error('The request to cancel timed out.')),
    TIMEOUT_MS,
  );
  await new Promise((resolve, reject) => {
    socket.on('error', reject).on('close', resolve).on('end', resolve).resume().write(request);
  }).finally(() => {
    clearTimeout(timeout);
    socket.destroy();
  });
}

/** Opens a second connection to the server that a client is connected to. */
async function connect({ host, port, connection }: Backend, origin: Origin): Promise<Socket> {
  const { Socket } = await import('node:net');
  const options = origin.options ?? origin;
  const open = (socket: Socket, toHost = host, toPort = port): Socket => {
    if (toHost.startsWith('/')) socket.connect(`${toHost}/.s.PGSQL.${toPort}`);
    else socket.connect(toPort, toHost);
    return socket;
  };
  // With pg's `stream` option, as for a tunnel or Cloud SQL, the host and port may mean nothing.
  if (typeof options.stream === 'function')
    return open((options.stream as (options: Origin) => Socket)(options));
  // A host name may stand for several servers.
  const { remoteAddress, remotePort } = connection?.stream ?? {};
  return open(new Socket(), remoteAddress, remotePort);
}
