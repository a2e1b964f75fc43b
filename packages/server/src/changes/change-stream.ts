import { HEARTBEAT_MS, type Engine } from '@imkit/engine';
import type { Awaitable } from '../access/access-options';
import { Backlog, toEvents, type ChangedSources } from './backlog';

/** Decides which changes the user of a stream may be notified of. */
export interface ChangeAuthorizer {
  /**
   * Filters `sources` to those whose changes on `branch` the user may know of. An undefined branch
   * means any branch.
   */
  visibleSources(
    branch: string | undefined,
    sources: readonly string[],
  ): Awaitable<readonly string[]>;
  /**
   * The visible columns of a source that a commit to `tables` can change, or undefined if it can
   * change the source's rows.
   */
  affectedColumns(source: string, tables: readonly string[]): readonly string[] | undefined;
  /**
   * Authenticates the request again. False, which ends the stream, if that fails or finds another
   * user.
   */
  reauthenticate(): Awaitable<boolean>;
  /** Called with the error that ended the stream. */
  readonly onError?: ((error: unknown) => void) | undefined;
  /** Registers a function that ends the stream at shutdown. Returns one that removes it. */
  readonly onClose?: ((end: () => void) => () => void) | undefined;
}

/** The minimum time between two messages. Commits that come faster are batched into one. */
const THROTTLE_MS = 100;
const REAUTHENTICATE_MS = 60_000;

const HEADERS = {
  'content-type': 'text/event-stream',
  // A proxy that compressed or buffered the stream would delay its events.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

/**
 * Streams the changes to an engine's sources, as server-sent events whose data is a `WireChange`.
 * It reports every commit after the first bytes are sent, until the signal aborts.
 */
export function streamChanges(
  engine: Engine,
  signal: AbortSignal,
  authorizer: ChangeAuthorizer,
): Response {
  signal.throwIfAborted();
  const backlog = new Backlog();
  const encoder = new TextEncoder();
  let authenticatedAt = Date.now();
  let sentAt = 0;
  let isEnded = false;
  let checkWait: (() => void) | undefined;

  const unsubscribe = engine.subscribe(({ source, branch, tables }) => {
    const columns = tables && authorizer.affectedColumns(source, tables);
    if (columns?.length === 0) return;
    backlog.add(source, branch, columns);
    checkWait?.();
  });
  const end = (): void => {
    isEnded = true;
    unsubscribe();
    removeOnClose?.();
    signal.removeEventListener('abort', end);
    checkWait?.();
  };
  signal.addEventListener('abort', end);
  const removeOnClose = authorizer.onClose?.(end);

  /** Waits for `ms`, or less if the stream ends or `isDue` holds, now or after a commit. */
  const wait = (ms: number, isDue: () => boolean): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.max(ms, 0));
      checkWait = () => {
        if (!isEnded && !isDue()) return;
        clearTimeout(timer);
        resolve();
      };
      checkWait();
    });

  async function serializeEvents([branch, changed]: [
    string | undefined,
    ChangedSources,
  ]): Promise<string> {
    const events = toEvents(
      branch,
      changed,
      await authorizer.visibleSources(branch, [...changed.keys()]),
    );
    return events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('');
  }

  /**
   * The next text to send, or undefined at the end. Commits that are hidden from the user do not
   * affect the timing of the heartbeat.
   */
  async function nextMessage(): Promise<string | undefined> {
    const heartbeatAt = sentAt + HEARTBEAT_MS;
    while (!isEnded) {
      await wait(heartbeatAt - Date.now(), () => !backlog.isEmpty || Date.now() >= heartbeatAt);
      await wait(sentAt + THROTTLE_MS - Date.now(), () => Date.now() >= sentAt + THROTTLE_MS);
      if (isEnded) break;
      if (Date.now() - authenticatedAt >= REAUTHENTICATE_MS) {
        if (!(await authorizer.reauthenticate())) break;
        authenticatedAt = Date.now();
      }
      const events = (await Promise.all(backlog.take().map(serializeEvents))).join('');
      if (events || Date.now() >= heartbeatAt) return events || ':\n\n';
    }
    return undefined;
  }

  let isCancelled = false;
  const body = new ReadableStream<Uint8Array>(
    {
      // Messages are built only on demand, so a slow client costs no more memory than its backlog.
      async pull(stream) {
        const text = await nextMessage().catch(
          (error: unknown) => void authorizer.onError?.(error),
        );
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
