import type { Readable } from 'node:stream';
import { ScanSizeError } from '@imkit/engine';
import type { ResultCell } from '../database';

type Callback<Result> = (error: Error | null, result: Result) => void;

/** The members that imkit uses of a callback-style mysql2 connection. */
export interface MysqlClient {
  readonly config: object;
  readonly stream: { destroy(): void };
  query(statement: object, done: Callback<unknown[]>): unknown;
  query(statement: object): { stream(options: { highWaterMark: number }): Readable };
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
  end(done: () => void): unknown;
  destroy(): void;
  /** Only a pool's connection has this. */
  release?(): void;
}

/** The unparsed value that mysql2 passes to `typeCast`. */
interface RawField {
  readonly type: string;
  string(encoding: string): string | null;
}

/** Statement options that give rows of `ResultCell`, whatever the options of the app's pool. */
export const AS_CELLS = {
  values: [],
  rowsAsArray: true,
  nestTables: false,
  typeCast(field: RawField): ResultCell {
    const text = field.string('utf8');
    const isInteger = text !== null && /^(TINY|SHORT|INT24|LONG|LONGLONG)$/.test(field.type);
    return isInteger && Number.isSafeInteger(Number(text)) ? Number(text) : text;
  },
};

/**
 * Runs a statement, and resolves to its rows. Past `maxBytes` of text it keeps no more values, and
 * rejects once the result has ended.
 */
export async function query(
  client: MysqlClient,
  sql: string,
  maxBytes = Infinity,
): Promise<ResultCell[][]> {
  let bytes = 0;
  function typeCast(field: RawField): ResultCell {
    const cell = AS_CELLS.typeCast(field);
    if (typeof cell === 'string' && /STRING|CHAR|BLOB/.test(field.type))
      bytes += Buffer.byteLength(cell);
    return bytes > maxBytes ? null : cell;
  }
  const rows = await fromCallback<unknown[]>((done) =>
    client.query({ sql, ...AS_CELLS, typeCast }, done),
  );
  if (bytes > maxBytes) throw new ScanSizeError();
  return rows as ResultCell[][];
}

/** Closes a connection at once, even in the middle of a result. */
export function destroyClient(client: Pick<MysqlClient, 'destroy' | 'stream'>): void {
  client.destroy();
  // mysql2 only half-closes the socket, and a paused socket never reads the server's close.
  client.stream.destroy();
}

/** Turns a call that takes a callback into a promise. */
export function fromCallback<Result>(start: (done: Callback<Result>) => unknown): Promise<Result> {
  return new Promise((resolve, reject) => {
    start((error, result) => (error ? reject(error) : resolve(result)));
  });
}
