import { ImkitError, quote, untilAborted } from '@imkit/engine';
import { ignore } from '@imkit/sql';
import type { RowQueue } from './row-queue';
import type { CheckedTopic } from './topic';
import { userFunctionError } from './topic-error';

/** Yields the queue's rows as transformed batches, in order. Up to `appendThreads` run at once. */
export async function* transformBatches(
  queue: RowQueue,
  topic: CheckedTopic,
  signal: AbortSignal,
): AsyncGenerator<readonly object[], void> {
  const running: Promise<readonly object[]>[] = [];
  const concurrency = topic.transform ? topic.appendThreads : 1;
  let first = 0;
  for (;;) {
    const batch = await queue.take(topic.batchSize);
    const { length } = batch;
    if (length === 0) break;
    const work = transformBatch(batch, first, topic, signal);
    // Prevents an unhandled rejection. The error is thrown when this batch is awaited, in order.
    work.catch(ignore);
    first += length;
    running.push(work);
    if (running.length === concurrency) yield await untilAborted(running.shift()!, signal);
  }
  for (const work of running) yield await untilAborted(work, signal);
}

async function transformBatch(
  batch: object[],
  first: number,
  { transform, parameters }: CheckedTopic,
  signal: AbortSignal,
): Promise<readonly object[]> {
  if (!transform) return batch;
  const which = `The transform of rows ${first} to ${first + batch.length - 1}`;
  let rows: unknown;
  try {
    rows = await transform(batch, { parameters, signal });
  } catch (cause) {
    throw userFunctionError(which, cause);
  }
  if (Array.isArray(rows)) return rows as object[];
  throw new ImkitError('FUNCTION_FAILED', `${which} must give an array, not ${quote(rows)}.`);
}
