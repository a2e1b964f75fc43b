import { ImkitError, quote, untilAborted } from '@imkit/engine';
import { ignore } from '@imkit/sql';
import type { RowQueue } from './row-queue';
import type { CheckedTopic } from './topic';
import { functionFailed } from './topic-error';

/** The queue's rows in transformed batches, in order, with up to `appendThreads` under way. */
export async function* transformed(
  queue: RowQueue,
  topic: CheckedTopic,
  signal: AbortSignal,
): AsyncGenerator<readonly object[], void> {
  const running: Promise<readonly object[]>[] = [];
  const atOnce = topic.transform ? topic.appendThreads : 1;
  let first = 0;
  for (let batch; (batch = await queue.take(topic.batchSize)).length > 0;) {
    const { length } = batch;
    const work = transformBatch(batch, first, topic, signal);
    // A failure is reported when its turn comes.
    work.catch(ignore);
    first += length;
    if (running.push(work) === atOnce) yield await untilAborted(running.shift()!, signal);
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
    throw functionFailed(which, cause);
  }
  if (Array.isArray(rows)) return rows as object[];
  throw new ImkitError('FUNCTION_FAILED', `${which} must give an array, not ${quote(rows)}.`);
}
