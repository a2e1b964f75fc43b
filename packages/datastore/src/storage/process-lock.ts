import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rm, stat } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ImkitError, quote } from '@imkit/engine';
import { ignore } from '@imkit/sql';

/** Node versions differ in whether they pad an abstract name, so it is given at its full length. */
const ABSTRACT_NAME_LENGTH = 108;

/** The error for a file that another process holds. */
export function busyError(path: string, cause?: unknown): ImkitError {
  const message = `The datastore ${quote(path)} is open in another process. Close it there first.`;
  return new ImkitError('BUSY', message, { cause });
}

/**
 * Locks an existing file against other processes and threads, and returns a function that unlocks
 * it. DuckDB's own lock is a POSIX one, which a process loses when it closes any descriptor of the
 * file, as a copy does. This lock is a listening Unix socket that is named after the file, so only
 * its release or the end of the process frees it.
 */
export async function lockAcrossProcesses(
  path: string,
  platform = process.platform,
): Promise<() => Promise<void>> {
  // On Windows a lock belongs to its handle, and so is never lost.
  const server = platform === 'win32' ? undefined : await claim(path, platform === 'linux');
  return async () => {
    if (server) await once(server.close(), 'close');
  };
}

/** Resolves to undefined where sockets are forbidden, which leaves DuckDB's lock on its own. */
async function claim(path: string, isAbstract: boolean): Promise<Server | undefined> {
  const { dev, ino } = await stat(path, { bigint: true });
  const name = `imkit-${createHash('sha256').update(`${dev}:${ino}`).digest('hex').slice(0, 24)}`;
  const address = isAbstract ? `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-') : join(tmpdir(), name);
  try {
    return await listen(address).catch(async (error: unknown) => {
      // A socket file outlives a process that is killed. An abstract socket has no file.
      if (isAbstract || !isTaken(error) || (await isListening(address))) throw error;
      await rm(address, { force: true });
      return listen(address);
    });
  } catch (error) {
    if (isTaken(error)) throw busyError(path, error);
    return undefined;
  }
}

async function listen(address: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  // Without `exclusive`, the workers of a cluster would share one socket.
  await once(server.listen({ path: address, exclusive: true }), 'listening');
  // A connection that cannot be accepted does not affect the lock.
  return server.on('error', ignore);
}

async function isListening(address: string): Promise<boolean> {
  const socket = connect(address);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return codeOf(error) !== 'ECONNREFUSED' && codeOf(error) !== 'ENOENT';
  } finally {
    socket.destroy();
  }
}

function isTaken(error: unknown): boolean {
  return codeOf(error) === 'EADDRINUSE';
}

function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}
