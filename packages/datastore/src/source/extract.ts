import { ImkitError, quote, untilAborted } from '@imkit/engine';
import { ignore } from '@imkit/sql';
import { isIterable } from './check-options';
import type { Fetched, FetchedRow, OpenCursor } from './cursor';
import type { CheckedTopic, TopicRows } from './topic';
import { functionFailed } from './topic-error';

/** A generator or a stream gives no rows the second time, which would pass for an empty table. */
const spent = new WeakSet<object>();

/** A topic's rows, one fetch each time that they are asked for. */
export function extract(
  topic: CheckedTopic,
  openCursor: OpenCursor | undefined,
  signal: AbortSignal,
): AsyncGenerator<Fetched, void> {
  const { query, parameters, fetchSize } = topic;
  if (query === undefined || !openCursor) return fetchesOf(topic, signal);
  return openCursor({ query, parameters, fetchSize, signal });
}

async function* fetchesOf(topic: CheckedTopic, signal: AbortSignal): AsyncGenerator<Fetched, void> {
  const source = await untilAborted(rowsOf(topic, signal).catch(failed), signal);
  const fetches = inFetches(source, topic.fetchSize, signal);
  let isReading = false;
  try {
    for (;;) {
      isReading = true;
      const next = await untilAborted(fetches.next().catch(failed), signal);
      isReading = false;
      if (next.done) return;
      yield { rows: next.value };
    }
  } finally {
    const closed = fetches.return().catch(ignore);
    // An iterable that waits for its next row closes only after that, which may be never.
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
    if (rows.push(row as FetchedRow) < fetchSize) continue;
    yield rows;
    rows = [];
  }
  yield rows;
}

async function rowsOf({ rows, parameters }: CheckedTopic, signal: AbortSignal): Promise<TopicRows> {
  if (typeof rows === 'function') {
    const made = await rows({ parameters, signal });
    if (isIterable(made)) return made;
    throw new ImkitError('INVALID_OPTION', `rows must give an iterable, not ${quote(made)}.`);
  }
  if (spent.has(rows!)) {
    const message = 'Its rows were read before. To fetch them again, give rows as a function.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  if (!Array.isArray(rows)) spent.add(rows!);
  return rows!;
}

function failed(cause: unknown): never {
  throw cause instanceof ImkitError ? cause : functionFailed('Reading its rows', cause);
}
