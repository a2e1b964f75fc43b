import type { ParsingReport } from './events';
import { loadTopic, type LoadContext } from './load-topic';
import type { CheckedTopic } from './topic';

/** Loads topics, `poolSize` at a time. The first failure stops them all. */
export async function loadTopics(
  topics: readonly CheckedTopic[],
  poolSize: number,
  shared: Omit<LoadContext, 'fail'>,
): Promise<ParsingReport[]> {
  const failure = new AbortController();
  const fail = (error: unknown): void => failure.abort(error);
  const signals = [shared.signal, failure.signal];
  const reports: ParsingReport[] = [];
  const pending = topics.entries();

  async function runWorker(): Promise<void> {
    for (const [i, topic] of pending) {
      // Each topic gets its own signal, since Node warns of a leak above ten listeners on one.
      const signal = AbortSignal.any(signals);
      signal.throwIfAborted();
      reports[i] = await loadTopic(topic, { ...shared, signal, fail });
    }
  }

  await Promise.all(topics.slice(0, poolSize).map(() => runWorker().catch(fail)));
  failure.signal.throwIfAborted();
  return reports;
}
