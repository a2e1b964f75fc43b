import { untilAborted } from '../../scan/async/until-aborted';
import type { AsyncSource } from '../async-source';
import type { SourceInput } from '../definition';

/** How long a failure stands for those who do not ask for a retry, such as a server's requests. */
const FAILURE_MS = 1000;

/** Fetches a source that arrives later, one attempt at a time. */
export class SourceLoader {
  readonly source: AsyncSource;
  readonly #onLoad: (input: SourceInput) => void;
  readonly #controller = new AbortController();
  #attempt: Promise<void> | undefined;
  #failedAt = Infinity;

  constructor(source: AsyncSource, onLoad: (input: SourceInput) => void) {
    this.source = source;
    this.#onLoad = onLoad;
  }

  /**
   * Joins the running attempt, or starts one. It also resolves when the loader is stopped. A failure
   * stands for a moment, so that a visual which mounts just after it is no retry.
   */
  load(): Promise<void> {
    const { signal } = this.#controller;
    if (performance.now() - this.#failedAt > FAILURE_MS) this.forgetFailure();
    return (this.#attempt ??= untilAborted(this.#run(signal), signal).then(
      () => (this.#attempt = undefined),
      (error: unknown) => {
        if (signal.aborted) return;
        this.#failedAt = performance.now();
        throw error;
      },
    ));
  }

  forgetFailure(): void {
    if (this.#failedAt < Infinity) this.#attempt = undefined;
    this.#failedAt = Infinity;
  }

  /** Abandons the source, which another has replaced. */
  stop(): void {
    this.#controller.abort();
  }

  async #run(signal: AbortSignal): Promise<void> {
    // The app's function may set state, which it must not do within the render that needs it.
    await Promise.resolve();
    signal.throwIfAborted();
    const input = await (this.source.load?.(signal) ?? new Promise<never>(() => undefined));
    if (!signal.aborted) this.#onLoad(input);
  }
}
