import { checkKeys, ImkitError, quote } from '../../language/error';
import { memoryProvider } from '../memory/memory-provider';
import type { Provider, ScanRequest } from '../provider';
import { scansIn, tablesOf } from '../relations';
import type { Aggregate, Scan, ScanResult } from '../scan';
import { scanMethods, takesBatches } from '../scan-methods';
import { BatchSender } from './batch-sender';
import { Connection, type HttpProviderOptions } from './connection';
import type { WireSchema } from './wire';

export type { HttpProviderOptions };

/** A provider whose tables are the sources behind a server's `createHandler`. */
export function httpProvider(options: HttpProviderOptions): Provider {
  checkOptions(options);
  const connection = new Connection(options);
  const { feed, tracker } = connection;
  const sender = new BatchSender(connection);
  const described = new Set<string>();
  const live = new Set<string>();

  function scanBatch(requests: readonly ScanRequest[]): Promise<ScanResult>[] {
    const local = requests.map(answerLocally);
    const remote = requests.filter((_, i) => !local[i]);
    const isLive = remote.some(({ scan }) => tablesOf(scan).some((table) => live.has(table)));
    const answers = sender.send(remote, isLive ? feed.beforeScan() : undefined);
    return local.map((answer) => answer ?? answers.shift()!);
  }

  return {
    user: tracker,
    subscribe: feed.subscribe,
    get mergesScans() {
      return sender.takesBatches && takesBatches(this);
    },
    async describe(table, call) {
      // An engine describes a table again when it is told that the table's data has changed.
      if (described.has(table)) sender.invalidate();
      const {
        acceptsColumnZones = false,
        batchLimits,
        ...schema
      } = await connection.post<WireSchema>({ kind: 'describe', table }, call?.signal);
      described.add(table);
      connection.acceptsZones = acceptsColumnZones;
      sender.setLimits(batchLimits);
      if (schema.isLive) {
        live.add(table);
        feed.enable();
      }
      return schema;
    },
    ...scanMethods(
      async (scan, call) => scanBatch([{ ...call, scan, signal: call?.signal }])[0]!,
      scanBatch,
    ),
  };
}

/** Refuses a scan that holds SQL, and runs one of only virtual tables. Others need the server. */
function answerLocally({ scan, signal }: ScanRequest): Promise<ScanResult> | undefined {
  const written = sqlAggregateOf(scan);
  if (written) {
    const message = `The aggregate ${quote(written.sql)} is SQL, which is never sent to a server. Write it with fields instead.`;
    return Promise.reject(new ImkitError('UNSUPPORTED', message));
  }
  return tablesOf(scan).length === 0 ? memoryProvider({}).scan(scan, { signal }) : undefined;
}

function sqlAggregateOf(scan: Scan): Aggregate | undefined {
  const aggregates = scansIn(scan).flatMap((each) => each.aggregates);
  return aggregates.find(({ aggregation }) => aggregation === 'sql');
}

function checkOptions(options: HttpProviderOptions): void {
  if (!options?.url) {
    const message = 'httpProvider needs the url of a handler, such as { url: "/api/imkit" }.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(options, ['url', 'headers', 'fetch', 'user'], 'INVALID_OPTION', 'httpProvider');
  if (options.user !== undefined && typeof options.user !== 'function') {
    const message = `The user of httpProvider is ${quote(options.user)}. Give a function that returns it.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
}
