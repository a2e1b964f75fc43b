import { ImkitError } from '@imkit/engine';
import type { Transaction } from '../datastore';
import { isRecord } from '../row/value';
import { findStore, namesOf } from '../schema/schema';
import type { OpenCursor } from './cursor';
import type { ParsingReport, SourceEvent, TopicProgress } from './events';
import { extract } from './extract';
import { publish } from './publish';
import { RowQueue } from './row-queue';
import { inRowType } from './row-type';
import { rowShaper } from './shape-row';
import type { CheckedTopic } from './topic';
import { functionFailed, TopicError } from './topic-error';
import { transformed } from './transform';

/** What the topics of one load share. */
export interface Load {
  readonly tx: Transaction;
  readonly openCursor: OpenCursor | undefined;
  /** Aborts with the first failure of any topic. */
  readonly signal: AbortSignal;
  readonly fail: (error: unknown) => void;
  readonly emit: (event: SourceEvent) => void;
  readonly onProgress: ((progress: TopicProgress) => void) | undefined;
}

/** Runs a topic's pipeline. It settles only when each stage has stopped and freed what it held. */
export async function loadTopic(topic: CheckedTopic, load: Load): Promise<ParsingReport> {
  const { tx, signal, emit } = load;
  const { name, fetchSize, chunkSize } = topic;
  const start = performance.now();
  const queue = new RowQueue(topic.queueSize, signal);
  const counts = { topic: name, store: topic.store, fetched: 0, published: 0 };
  let waited = 0;
  let columns = topic.columns;
  let keys: readonly string[] | undefined;

  function tell(): void {
    try {
      load.onProgress?.({ ...counts, queued: queue.size });
    } catch (cause) {
      throw functionFailed('onProgress', cause);
    }
  }

  const columnNames = (): readonly string[] =>
    (columns ??= namesOf(findStore(tx.schema, topic.store).fields));

  async function fill(): Promise<void> {
    for await (const { rows, columns: fetched } of extract(topic, load.openCursor, signal)) {
      columns ??= fetched;
      if (isRecord(rows[0])) keys ??= Object.keys(rows[0]);
      queue.put(inRowType(rows, columnNames(), topic));
      counts.fetched += rows.length;
      tell();
      // A short fetch is the last, and its connection need not wait for the queue.
      if (rows.length === fetchSize && !queue.hasRoom(fetchSize)) await waitForRoom();
    }
    queue.end();
  }

  async function waitForRoom(): Promise<void> {
    if (waited === 0) emit({ type: 'queue:full', topic: name });
    const since = performance.now();
    await queue.room(fetchSize);
    waited += performance.now() - since;
  }

  async function drain(): Promise<void> {
    const shape = rowShaper(topic, findStore(tx.schema, topic.store));
    const chunk: object[] = [];
    for await (const batch of transformed(queue, topic, signal)) {
      for (const row of batch) {
        chunk.push(shape(row, columnNames(), counts.published + chunk.length));
        if (chunk.length === chunkSize) await write(chunk.splice(0));
      }
    }
    if (chunk.length > 0) await write(chunk);
  }

  async function write(chunk: readonly object[]): Promise<void> {
    signal.throwIfAborted();
    await publish(tx, topic, chunk, counts.published);
    counts.published += chunk.length;
    tell();
  }

  function fail(error: unknown): void {
    if (signal.aborted) return;
    const isUnnamed = error instanceof ImkitError && !(error instanceof TopicError);
    const named = isUnnamed ? new TopicError(topic, error) : error;
    load.fail(named);
    emit({ type: 'topic:failed', topic: name, error: named });
  }

  emit({ type: 'topic:started', topic: name });
  await Promise.all([fill().catch(fail), drain().catch(fail)]);
  signal.throwIfAborted();
  const duration = performance.now() - start;
  const report = { ...counts, columns: keys ?? columnNames(), duration, waited };
  emit({ type: 'topic:finished', topic: name, report });
  return report;
}
