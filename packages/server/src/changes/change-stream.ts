import { HEARTBEAT_MS, type Engine } from '@imkit/engine';
import type { Awaitable } from '../access';
import { Backlog, toEvents, type Changed } from './backlog';

/** The user at the other end of a stream. */
export interface Hearer {
  /** Those of some sources that the user may know changed on a branch or, with none, at all. */
  audible(branch: string | undefined, sources: readonly string[]): Awaitable<readonly string[]>;
  /** The user's columns of a source that a commit to some tables can change, unless its rows can. */
  reached(source: string, tables: readonly string[]): readonly string[] | undefined;
  /** Authenticates the request again. If that fails or finds another user, the stream ends. */
  isStillAdmitted(): Awaitable<boolean>;
  /** Hears why a stream broke off. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** The least time between two messages. Commits that come quicker share one. */
const PAUSE_MS = 100;
const READMIT_MS = 60_000;

const HEADERS = {
  'content-type': 'text/event-stream',
  // A proxy that compressed or buffered the stream would hold its events back.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

/**
 * Tells a client which of an engine's sources change, as server-sent events whose data is a
 * `WireChange`. Every commit after the first bytes is told, until the signal aborts.
 */
export function streamChanges(engine: Engine, signal: AbortSignal, hearer: Hearer): Response {
  signal.throwIfAborted();
  const backlog = new Backlog();
  const encoder = new TextEncoder();
  let admittedAt = Date.now();
  let sentAt = 0;
  let isOver = false;
  let wake: (() => void) | undefined;

  const unsubscribe = engine.subscribe(({ source, branch, tables }) => {
    const columns = tables && hearer.reached(source, tables);
    if (columns?.length === 0) return;
    backlog.add(source, branch, columns);
    wake?.();
  });
  const end = (): void => {
    isOver = true;
    unsubscribe();
    signal.removeEventListener('abort', end);
    wake?.();
  };
  signal.addEventListener('abort', end);

  /** Waits for a time, or until `isDue`. */
  const rest = (ms: number, isDue: () => boolean): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.max(ms, 0));
      wake = () => {
        if (!isOver && !isDue()) return;
        clearTimeout(timer);
        resolve();
      };
      wake();
    });

  async function textOf([branch, changed]: [string | undefined, Changed]): Promise<string> {
    const events = toEvents(branch, changed, await hearer.audible(branch, [...changed.keys()]));
    return events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('');
  }

  /** The next text to send, or undefined at the end. Hidden commits do not move the heartbeat. */
  async function next(): Promise<string | undefined> {
    const beatAt = sentAt + HEARTBEAT_MS;
    while (!isOver) {
      await rest(beatAt - Date.now(), () => !backlog.isEmpty || Date.now() >= beatAt);
      await rest(sentAt + PAUSE_MS - Date.now(), () => Date.now() >= sentAt + PAUSE_MS);
      if (isOver) break;
      if (Date.now() - admittedAt >= READMIT_MS) {
        if (!(await hearer.isStillAdmitted())) break;
        admittedAt = Date.now();
      }
      const events = (await Promise.all(backlog.take().map(textOf))).join('');
      if (events || Date.now() >= beatAt) return events || ':\n\n';
    }
    return undefined;
  }

  let isCancelled = false;
  const body = new ReadableStream<Uint8Array>(
    {
      // Nothing is made until the client asks, so a slow one holds no more than the backlog.
      async pull(stream) {
        const text = await next().catch((error: unknown) => void hearer.onError?.(error));
        sentAt = Date.now();
        if (text === undefined) end();
        if (isCancelled) return;
        if (text === undefined) stream.close();
        else stream.enqueue(encoder.encode(text));
      },
      cancel() {
        isCancelled = true;
        end();
      },
    },
    { highWaterMark: 0 },
  );
  return new Response(body, { headers: HEADERS });
}
