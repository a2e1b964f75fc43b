import { untilAborted } from '../../scan/async/until-aborted';
import type { AsyncSource } from '../async-source';
import type { SourceInput } from '../definition';

/** Fetches a source that arrives later, one attempt at a time. */
export class SourceLoader {
  readonly source: AsyncSource;
  readonly #onLoad: (input: SourceInput) => void;
  readonly #controller = new AbortController();
  #attempt: Promise<void> | undefined;

  constructor(source: AsyncSource, onLoad: (input: SourceInput) => void) {
    this.source = source;
    this.#onLoad = onLoad;
  }

  /** Joins the running attempt, or starts one. It also resolves when the loader is stopped. */
  load(): Promise<void> {
    const { signal } = this.#controller;
    return (this.#attempt ??= untilAborted(this.#run(signal), signal)
      .catch((error: unknown) => {
        if (!signal.aborted) throw error;
      })
      .finally(() => (this.#attempt = undefined)));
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
