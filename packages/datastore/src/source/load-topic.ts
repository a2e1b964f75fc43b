import { ImkitError } from '@imkit/engine';
import type { Transaction } from '../datastore';
import { isRecord } from '../row/value';
import { findStore, namesOf } from '../schema/schema';
import type { OpenCursor } from './cursor';
import type { ParsingReport, SourceEvent, TopicProgress } from './events';
import { extract } from './extract';
import { publish } from './publish';
import { RowQueue } from './row-queue';
import { toRowType } from './row-type';
import { rowMapper } from './map-row';
import type { CheckedTopic } from './topic';
import { userFunctionError, TopicError } from './topic-error';
import { transformBatches } from './transform';

/** The state shared by the topics of one load. */
export interface LoadContext {
  readonly tx: Transaction;
  readonly openCursor: OpenCursor | undefined;
  /** Aborts with the first failure of any topic. */
  readonly signal: AbortSignal;
  readonly fail: (error: unknown) => void;
  readonly emit: (event: SourceEvent) => void;
  readonly onProgress: ((progress: TopicProgress) => void) | undefined;
}

/**
 * Runs a topic's pipeline. It settles only after every stage has stopped and released its
 * resources.
 */
export async function loadTopic(topic: CheckedTopic, load: LoadContext): Promise<ParsingReport> {
  const { tx, signal, emit } = load;
  const { name, fetchSize, chunkSize } = topic;
  const start = performance.now();
  const queue = new RowQueue(topic.queueSize, signal);
  const counts = { topic: name, store: topic.store, fetched: 0, published: 0 };
  let waited = 0;
  let columns = topic.columns;
  let keys: readonly string[] | undefined;

  function reportProgress(): void {
    try {
      load.onProgress?.({ ...counts, queued: queue.size });
    } catch (cause) {
      throw userFunctionError('onProgress', cause);
    }
  }

  const columnNames = (): readonly string[] =>
    (columns ??= namesOf(findStore(tx.schema, topic.store).fields));

  async function produce(): Promise<void> {
    for await (const { rows, columns: fetched } of extract(topic, load.openCursor, signal)) {
      columns ??= fetched;
      if (isRecord(rows[0])) keys ??= Object.keys(rows[0]);
      queue.put(toRowType(rows, columnNames(), topic));
      counts.fetched += rows.length;
      reportProgress();
      // A short fetch is the last, so its connection can be released without waiting for the queue.
      if (rows.length === fetchSize && !queue.hasRoom(fetchSize)) await pauseFetching();
    }
    queue.end();
  }

  async function pauseFetching(): Promise<void> {
    if (waited === 0) emit({ type: 'queue:full', topic: name });
    const since = performance.now();
    await queue.waitForRoom(fetchSize);
    waited += performance.now() - since;
  }

  async function consume(): Promise<void> {
    const mapRow = rowMapper(topic, findStore(tx.schema, topic.store));
    const chunk: object[] = [];
    for await (const batch of transformBatches(queue, topic, signal)) {
      for (const row of batch) {
        chunk.push(mapRow(row, columnNames(), counts.published + chunk.length));
        if (chunk.length === chunkSize) await write(chunk.splice(0));
      }
    }
    if (chunk.length > 0) await write(chunk);
  }

  async function write(chunk: readonly object[]): Promise<void> {
    signal.throwIfAborted();
    await publish(tx, topic, chunk, counts.published);
    counts.published += chunk.length;
    reportProgress();
  }

  function fail(error: unknown): void {
    if (signal.aborted) return;
    const lacksTopic = error instanceof ImkitError && !(error instanceof TopicError);
    const topicError = lacksTopic ? new TopicError(topic, error) : error;
    load.fail(topicError);
    emit({ type: 'topic:failed', topic: name, error: topicError });
  }

  emit({ type: 'topic:started', topic: name });
  await Promise.all([produce().catch(fail), consume().catch(fail)]);
  signal.throwIfAborted();
  const duration = performance.now() - start;
  const report = { ...counts, columns: keys ?? columnNames(), duration, waited };
  emit({ type: 'topic:finished', topic: name, report });
  return report;
}
