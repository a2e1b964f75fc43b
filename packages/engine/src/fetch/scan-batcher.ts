import { endOfTurn } from '../scan/async/end-of-turn';
import { RETRY } from '../scan/async/retry';
import { untilAborted } from '../scan/async/until-aborted';
import type { Provider, ScanRequest } from '../scan/provider';
import type { ScanResult } from '../scan/scan';
import { runScans } from './merge/run-scans';

interface Batch {
  readonly requests: ScanRequest[];
  readonly answers: Promise<Promise<ScanResult>[]>;
}

/** How many of a provider's latest batches are timed. */
const TIMED_BATCHES = 4;

/** Collects the scans that one event causes, and sends each provider its share as one batch. */
export class ScanBatcher {
  readonly #collecting = new Map<Provider, Batch>();
  readonly #durations = new WeakMap<Provider, number[]>();
  /** The running retry delays by failure count. Scans that fail together are retried together. */
  readonly #delays = new Map<number, Promise<void>>();

  /** Adds a scan to its provider's next batch, and to a later one if it must be retried. */
  async send(provider: Provider, request: ScanRequest): Promise<ScanResult> {
    for (let failures = 0; ; failures++) {
      request.signal?.throwIfAborted();
      try {
        return await untilAborted(this.#add(provider, request), request.signal);
      } catch (error) {
        if (!RETRY.retry(failures, error)) throw error;
        await untilAborted(this.#delay(failures), request.signal);
      }
    }
  }

  /** The milliseconds that the slowest of a provider's latest batches took. */
  durationOf(provider: Provider): number {
    return Math.max(0, ...(this.#durations.get(provider) ?? []));
  }

  async #add(provider: Provider, request: ScanRequest): Promise<ScanResult> {
    const { requests, answers } = this.#collecting.get(provider) ?? this.#open(provider);
    const position = requests.push(request) - 1;
    return (await answers)[position]!;
  }

  #open(provider: Provider): Batch {
    const requests: ScanRequest[] = [];
    const answers = endOfTurn(() => requests.length).then(() => {
      this.#collecting.delete(provider);
      return this.#run(provider, requests);
    });
    const batch = { requests, answers };
    this.#collecting.set(provider, batch);
    return batch;
  }

  #run(provider: Provider, requests: readonly ScanRequest[]): Promise<ScanResult>[] {
    const start = performance.now();
    const wanted = requests.filter(({ signal }) => !signal?.aborted);
    const answers = wanted.length > 0 ? runScans(provider, wanted) : [];
    void Promise.allSettled(answers).then((outcomes) => {
      if (!outcomes.some(({ status }) => status === 'fulfilled')) return;
      const durations = [...(this.#durations.get(provider) ?? []), performance.now() - start];
      this.#durations.set(provider, durations.slice(-TIMED_BATCHES));
    });
    return requests.map(
      (request) =>
        answers[wanted.indexOf(request)] ?? Promise.reject(request.signal?.reason as Error),
    );
  }

  #delay(failures: number): Promise<void> {
    const delay =
      this.#delays.get(failures) ??
      new Promise<void>((resolve) => {
        setTimeout(() => {
          this.#delays.delete(failures);
          resolve();
        }, RETRY.retryDelay(failures));
      });
    this.#delays.set(failures, delay);
    return delay;
  }
}
