import { endOfTurn } from '../../scan/async/end-of-turn';
import type { Provider, ScanRequest } from '../../scan/provider';
import type { ScanResult } from '../../scan/scan';
import { ScanBatcher } from '../scan-batcher';

/** How long a gesture should wait for a batch of tiles. All who wait share each of its timers. */
export interface Patience {
  /** Resolves when the batch has taken far longer than direct scans do. */
  readonly overdue: Promise<void>;
  /** Starts, once, a short last wait, in case the tiles are about to arrive. */
  readonly grace: () => Promise<void>;
}

interface TileBatch extends Patience {
  readonly started: Promise<unknown>;
  readonly jobs: Promise<unknown>[];
}

/** Tiles are overdue after this many times the duration of direct scans... */
const OVERDUE_FACTOR = 6;
/** ...but no sooner than this, since those may have been timed on a server's cache. */
const MIN_OVERDUE_MS = 1500;
const GRACE_MS = 30;
/** After an interruption and the scans that caused it, tiles leave this long for drawing. */
const RESUME_MS = 250;

/**
 * Sends tiles in batches, one batch at a time, after the scans that visuals are waiting for. Tiles
 * that are requested meanwhile go together in the next.
 */
export class TileQueue {
  /** Apart from the batches of visuals, which a tile must neither delay nor count in the time of. */
  readonly #batcher = new ScanBatcher();
  readonly #foreground: () => Promise<unknown>;
  readonly #direct: ScanBatcher;
  #next: TileBatch | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #interruption = new AbortController();
  #pause: Promise<void> | undefined;

  /** `foreground` settles when the scans that visuals are now waiting for, from `direct`, have. */
  constructor(foreground: () => Promise<unknown>, direct: ScanBatcher) {
    this.#foreground = foreground;
    this.#direct = direct;
  }

  /** Calls `job` when the next batch starts. That batch lasts until all its jobs have ended. */
  add(
    provider: Provider,
    job: (send: (request: ScanRequest) => Promise<ScanResult>) => Promise<void>,
  ): { done: Promise<void>; patience: Patience } {
    const batch = (this.#next ??= this.#open(this.#direct.durationOf(provider)));
    const done = batch.started.then(() => job((request) => this.#send(provider, request)));
    batch.jobs.push(done);
    return { done, patience: batch };
  }

  /**
   * Stops the tiles that are running, and sends them again after the scans that visuals are about to
   * wait for. A database that has to share its time with tiles answers those several times later.
   */
  interrupt(): void {
    if (this.#pause) return;
    const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
    this.#pause = sleep(0)
      .then(this.#foreground)
      .then(() => sleep(RESUME_MS))
      .then(this.#foreground)
      .then(() => (this.#pause = undefined));
    this.#interruption.abort();
    this.#interruption = new AbortController();
  }

  async #send(provider: Provider, { scan, signal }: ScanRequest): Promise<ScanResult> {
    for (;;) {
      if (this.#pause) await this.#pause;
      const interrupted = this.#interruption.signal;
      const either = AbortSignal.any(signal ? [interrupted, signal] : [interrupted]);
      try {
        return await this.#batcher.send(provider, { scan, signal: either });
      } catch (error) {
        if (!interrupted.aborted || signal?.aborted) throw error;
      }
    }
  }

  #open(directMs: number): TileBatch {
    const jobs: Promise<unknown>[] = [];
    const timers: ReturnType<typeof setTimeout>[] = [];
    const delay = (ms: number): Promise<void> =>
      new Promise((resolve) => timers.push(setTimeout(resolve, ms)));
    const started = this.#last
      .then(() => endOfTurn(() => jobs.length))
      .then(this.#foreground)
      .then(() => (this.#next = undefined));
    this.#last = started
      .then(() => Promise.allSettled(jobs))
      .then(() => timers.forEach(clearTimeout));
    const overdue = delay(Math.max(MIN_OVERDUE_MS, OVERDUE_FACTOR * directMs));
    let grace: Promise<void> | undefined;
    return {
      started,
      jobs,
      overdue,
      grace: () => (grace ??= delay(GRACE_MS)),
    };
  }
}
