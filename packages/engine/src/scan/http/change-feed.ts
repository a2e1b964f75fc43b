import { focusManager, onlineManager } from '@tanstack/query-core';
import type { DataChange } from '../provider';
import { HEARTBEAT_MS } from './wire';

/** How long a scan waits for the stream to open. One that leaves before it is made again after. */
const OPENING_MS = 1000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 15_000;

/** Asks a server for its stream of changes. */
type Connect = (signal: AbortSignal) => Promise<Response>;

/**
 * Keeps one stream of a server's changes open while a table is live, someone listens and the page
 * is in view. Hidden tabs would otherwise use up a browser's six connections to a host.
 */
export class ChangeFeed {
  readonly #connect: Connect;
  readonly #listeners = new Set<(change: DataChange) => void>();
  #isWanted = false;
  #isOpen = false;
  /** Something was read, and has or had no stream to tell of its changes. */
  #isBehind = false;
  #failures = 0;
  #opening: Promise<void> | undefined;
  #stop: (() => void) | undefined;
  #unwatch: (() => void)[] = [];

  constructor(connect: Connect) {
    this.#connect = connect;
  }

  readonly subscribe = (listener: (change: DataChange) => void): (() => void) => {
    if (this.#listeners.add(listener).size === 1) {
      this.#unwatch = [focusManager, onlineManager].map((each) => each.subscribe(this.restart));
      if (!this.#stop) this.restart();
    }
    return () => {
      if (!this.#listeners.delete(listener) || this.#listeners.size > 0) return;
      for (const unwatch of this.#unwatch) unwatch();
      // StrictMode leaves and rejoins in one go, which should not cost a connection.
      queueMicrotask(() => this.#listeners.size > 0 || this.restart());
    };
  };

  /** Notes that the server has a table that changes. */
  want(): void {
    if (this.#isWanted) return;
    this.#isWanted = true;
    this.restart();
  }

  /** Resolves when a scan of a live table may leave, so that no commit after it goes unheard. */
  async beforeScan(): Promise<void> {
    await this.#opening;
    if (!this.#isOpen && this.#listeners.size > 0) this.#isBehind = true;
  }

  /** Closes the stream, and opens another if one is called for. */
  readonly restart = (): void => {
    this.#stop?.();
    this.#stop = undefined;
    if (this.#listeners.size === 0) this.#isBehind = false;
    else if (this.#isWanted && focusManager.isFocused()) void this.#listen();
  };

  async #listen(): Promise<void> {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restartIn = (ms: number): void => {
      clearTimeout(timer);
      timer = setTimeout(this.restart, ms);
    };
    let release!: () => void;
    this.#opening = new Promise((resolve) => {
      const patience = setTimeout(resolve, OPENING_MS);
      release = () => resolve(clearTimeout(patience));
    });
    const close = (this.#stop = (): void => {
      this.#isBehind ||= this.#isOpen;
      this.#isOpen = false;
      controller.abort();
      clearTimeout(timer);
      release();
    });

    try {
      // A connection can die without a word, which only the missing heartbeats show.
      restartIn(3 * HEARTBEAT_MS);
      const response = await this.#connect(controller.signal);
      for await (const changes of changesIn(response)) {
        if (controller.signal.aborted) return;
        restartIn(3 * HEARTBEAT_MS);
        // A stream that ends as soon as it opens is still failing.
        if (this.#isOpen) this.#failures = 0;
        if (this.#isBehind) changes.push({});
        this.#isBehind = false;
        this.#isOpen = true;
        release();
        for (const change of changes) for (const listener of [...this.#listeners]) listener(change);
      }
    } catch {
      // Scans report what is wrong with a server. The stream only tries again.
    }
    if (controller.signal.aborted) return;
    close();
    // Chance spreads out the clients of a server that restarts.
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
