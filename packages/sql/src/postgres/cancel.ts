/** The address of a pg client's server, and the cancellation key of its backend. */
interface Backend {
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
}

const CANCEL_REQUEST = 80_877_102;
const TIMEOUT_MS = 2000;

/**
 * Sends a CancelRequest for a client's running statement, and resolves when the server has read it.
 * Unlike `pg_cancel_backend`, this needs no free connection and works through poolers.
 */
export async function cancel(client: object): Promise<void> {
  const { host, port, processID, secretKey } = client as Backend;
  const { connect } = await import('node:net');
  const request = Buffer.alloc(16);
  [16, CANCEL_REQUEST, processID, secretKey].forEach((word, i) =>
    request.writeInt32BE(word, 4 * i),
  );
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
  socket.setTimeout(TIMEOUT_MS, () =>
    socket.destroy(new Error('The request to cancel timed out.')),
  );
  await new Promise((resolve, reject) => {
    socket.on('error', reject).on('close', resolve).resume().write(request);
  });
}
