import type { ParsingReport } from './events';
import { loadTopic, type Load } from './load-topic';
import type { CheckedTopic } from './topic';

/** Loads topics, `poolSize` at a time. The first failure stops them all. */
export async function loadTopics(
  topics: readonly CheckedTopic[],
  poolSize: number,
  shared: Omit<Load, 'fail'>,
): Promise<ParsingReport[]> {
  const failure = new AbortController();
  const fail = (error: unknown): void => failure.abort(error);
  const stops = [shared.signal, failure.signal];
  const reports: ParsingReport[] = [];
  const waiting = topics.entries();

  async function work(): Promise<void> {
    for (const [i, topic] of waiting) {
      // Each topic has a signal of its own, as Node warns of a leak past ten listeners on one.
      const signal = AbortSignal.any(stops);
      signal.throwIfAborted();
      reports[i] = await loadTopic(topic, { ...shared, signal, fail });
    }
  }

  await Promise.all(topics.slice(0, poolSize).map(() => work().catch(fail)));
  failure.signal.throwIfAborted();
  return reports;
}
