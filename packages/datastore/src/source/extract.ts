import { ImkitError, quote, untilAborted } from '@imkit/engine';
import { ignore } from '@imkit/sql';
import { isIterable } from './check-options';
import type { FetchResult, FetchedRow, OpenCursor } from './cursor';
import type { CheckedTopic, TopicRows } from './topic';
import { userFunctionError } from './topic-error';

/**
 * Iterables that were already read. A generator or a stream yields nothing the second time, which
 * would look like an empty table.
 */
const consumed = new WeakSet<object>();

/** Yields a topic's rows from its query or its iterable, one fetch at a time and on demand. */
export function extract(
  topic: CheckedTopic,
  openCursor: OpenCursor | undefined,
  signal: AbortSignal,
): AsyncGenerator<FetchResult, void> {
  const { query, parameters, fetchSize } = topic;
  if (query === undefined || !openCursor) return fetchIterable(topic, signal);
  return openCursor({ query, parameters, fetchSize, signal });
}

async function* fetchIterable(
  topic: CheckedTopic,
  signal: AbortSignal,
): AsyncGenerator<FetchResult, void> {
  const source = await untilAborted(rowsOf(topic, signal).catch(throwReadError), signal);
  const fetches = inFetches(source, topic.fetchSize, signal);
  let isReading = false;
  try {
    for (;;) {
      isReading = true;
      const next = await untilAborted(fetches.next().catch(throwReadError), signal);
      isReading = false;
      if (next.done) return;
      yield { rows: next.value };
    }
  } finally {
    const closed = fetches.return().catch(ignore);
    // An iterable that is waiting for a row closes only when the row arrives, which may be never.
    if (!isReading) await closed;
  }
}

async function* inFetches(
  source: TopicRows,
  fetchSize: number,
  signal: AbortSignal,
): AsyncGenerator<FetchedRow[], void> {
  let rows: FetchedRow[] = [];
  for await (const row of source) {
    if (signal.aborted) return;
    rows.push(row as FetchedRow);
    if (rows.length < fetchSize) continue;
    yield rows;
    rows = [];
  }
  yield rows;
}

async function rowsOf({ rows, parameters }: CheckedTopic, signal: AbortSignal): Promise<TopicRows> {
  if (typeof rows === 'function') {
    const returned = await rows({ parameters, signal });
    if (isIterable(returned)) return returned;
    throw new ImkitError('INVALID_OPTION', `rows must give an iterable, not ${quote(returned)}.`);
  }
  if (consumed.has(rows!)) {
    const message = 'Its rows were read before. To fetch them again, give rows as a function.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  if (!Array.isArray(rows)) consumed.add(rows!);
  return rows!;
}

function throwReadError(cause: unknown): never {
  throw cause instanceof ImkitError ? cause : userFunctionError('Reading its rows', cause);
}
