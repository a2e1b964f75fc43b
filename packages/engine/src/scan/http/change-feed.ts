import { isPageVisible, watchPage } from '../async/page';
import type { DataChange } from '../provider';
import { HEARTBEAT_MS } from './wire';

/**
 * How long a scan waits for the stream to open. A scan sent before it opens is repeated afterwards.
 */
const OPENING_MS = 1000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 15_000;

/** Requests a server's change stream. */
type Connect = (signal: AbortSignal) => Promise<Response>;

/**
 * Keeps one change stream open while there is a live table, a listener and a visible page. Hidden
 * tabs disconnect, since they would use up a browser's six connections to a host.
 */
export class ChangeFeed {
  readonly #connect: Connect;
  readonly #listeners = new Set<(change: DataChange) => void>();
  #isEnabled = false;
  #isOpen = false;
  /** Set when commits may have been missed, because data was read or kept with no open stream. */
  #mayHaveMissedChanges = false;
  #failures = 0;
  #opening: Promise<void> | undefined;
  #stop: (() => void) | undefined;
  #unwatch: (() => void) | undefined;

  constructor(connect: Connect) {
    this.#connect = connect;
  }

  readonly subscribe = (listener: (change: DataChange) => void): (() => void) => {
    if (this.#listeners.add(listener).size === 1) {
      this.#unwatch = watchPage(this.restart);
      if (!this.#stop) this.restart();
    }
    return () => {
      if (!this.#listeners.delete(listener) || this.#listeners.size > 0) return;
      this.#unwatch?.();
      // React's StrictMode unsubscribes and resubscribes synchronously, which should not reconnect.
      queueMicrotask(() => this.#listeners.size > 0 || this.restart());
    };
  };

  /** Enables the stream. Called when the server describes a live table. */
  enable(): void {
    if (this.#isEnabled) return;
    this.#isEnabled = true;
    this.restart();
  }

  /** Resolves when a scan of a live table can be sent without missing a later commit. */
  async beforeScan(): Promise<void> {
    await this.#opening;
    if (!this.#isOpen && this.#listeners.size > 0) this.#mayHaveMissedChanges = true;
  }

  /** Closes the stream, and opens a new one if it is still needed. */
  readonly restart = (): void => {
    this.#stop?.();
    this.#stop = undefined;
    if (this.#listeners.size === 0) this.#mayHaveMissedChanges = false;
    else if (this.#isEnabled && isPageVisible()) void this.#listen();
  };

  /** Opens a new stream for a user of whom nothing is held, so that there is nothing to catch up on. */
  startAfresh(): void {
    this.restart();
    this.#mayHaveMissedChanges = false;
  }

  async #listen(): Promise<void> {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restartIn = (ms: number): void => {
      clearTimeout(timer);
      timer = setTimeout(this.restart, ms);
    };
    let release!: () => void;
    this.#opening = new Promise((resolve) => {
      const timeout = setTimeout(resolve, OPENING_MS);
      release = () => resolve(clearTimeout(timeout));
    });
    const close = (this.#stop = (): void => {
      this.#mayHaveMissedChanges ||= this.#isOpen;
      this.#isOpen = false;
      controller.abort();
      clearTimeout(timer);
      release();
    });

    try {
      // A connection can drop silently, so reconnect after three missed heartbeats.
      restartIn(3 * HEARTBEAT_MS);
      const response = await this.#connect(controller.signal);
      for await (const changes of changesIn(response)) {
        if (controller.signal.aborted) return;
        restartIn(3 * HEARTBEAT_MS);
        // Reset the backoff only on a second chunk: a stream that ends right after opening is
        // failing.
        if (this.#isOpen) this.#failures = 0;
        if (this.#mayHaveMissedChanges) changes.push({});
        this.#mayHaveMissedChanges = false;
        this.#isOpen = true;
        release();
        for (const change of changes) for (const listener of [...this.#listeners]) listener(change);
      }
    } catch {
      // Scans report server errors to the user, so the stream only retries.
    }
    if (controller.signal.aborted) return;
    close();
    // Jitter spreads out the reconnections after a server restarts.
    restartIn(
      Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LAST_RETRY_MS) * (0.5 + Math.random()),
    );
  }
}

/** The changes in each chunk of a handler's event stream. A heartbeat has none. */
async function* changesIn({ body, headers }: Response): AsyncGenerator<DataChange[]> {
  if (!headers.get('content-type')?.startsWith('text/event-stream')) return;
  const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = '', chunk; !(chunk = await reader.read()).done;) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop()!;
    yield lines.flatMap((line) =>
      line.startsWith('data:') ? (JSON.parse(line.slice(5)) as DataChange) : [],
    );
  }
}
