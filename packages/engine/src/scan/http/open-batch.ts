import { ImkitError } from '../../language/error';
import type { Deferred } from '../async/deferred';
import type { ScanRequest } from '../provider';
import type { ScanResult } from '../scan';
import type { WireAnswer } from './wire';

/** A scan that has not been answered yet. */
export interface PendingScan extends ScanRequest {
  readonly answer: Deferred<ScanResult>;
}

/** How long an aborted scan may go on before it is worth a request to cancel it. */
const CANCEL_AFTER_MS = 200;

/** The unanswered scans of one request. Its signal aborts when none of them is wanted any more. */
export class OpenBatch {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #unanswered: Map<number, PendingScan>;
  readonly #cancelled = new Set<number>();
  readonly #scans: readonly PendingScan[];
  #cancel: ((scans: number[]) => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scans: readonly PendingScan[]) {
    this.#scans = scans;
    this.#unanswered = new Map(scans.entries());
    for (const { signal } of scans) signal?.addEventListener('abort', this.#onAbort);
    this.#onAbort();
  }

  /** The scans that are still waited for. */
  get wanted(): PendingScan[] {
    return [...this.#unanswered.values()].filter(({ signal }) => !signal?.aborted);
  }

  /** Sets the function that asks the server to stop some scans while it goes on with the rest. */
  cancelWith(cancel: (scans: number[]) => void): void {
    this.#cancel = cancel;
    this.#onAbort();
  }

  settle(line: WireAnswer): void {
    const answer = this.#unanswered.get(line.index)?.answer;
    this.#unanswered.delete(line.index);
    if ('error' in line) answer?.reject(new ImkitError(line.error.code, line.error.message));
    else answer?.resolve(line.result);
    this.#abortIfUnwanted();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const { signal } of this.#scans) signal?.removeEventListener('abort', this.#onAbort);
  }

  #abortIfUnwanted(): void {
    if (this.#unanswered.size > 0 && this.wanted.length === 0) this.#controller.abort();
  }

  readonly #onAbort = (): void => {
    this.#abortIfUnwanted();
    if (!this.#cancel || this.#uncancelled().length === 0) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      const scans = this.#uncancelled();
      for (const index of scans) this.#cancelled.add(index);
      if (scans.length > 0 && !this.signal.aborted) this.#cancel?.(scans);
    }, CANCEL_AFTER_MS);
  };

  #uncancelled(): number[] {
    return [...this.#unanswered].flatMap(([index, { signal }]) =>
      signal?.aborted && !this.#cancelled.has(index) ? index : [],
    );
  }
}
