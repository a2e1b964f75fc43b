import { limitError } from './limit-error';
import type { Limits } from './limits';

/** Limits how many change streams each user has open. A user with none takes no memory. */
export class StreamLimiter {
  readonly #counts = new Map<string | undefined, number>();
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /**
   * Opens a stream, or throws if the user is at `maxOpenStreams`. The stream counts until it ends
   * or its client disconnects.
   */
  open(user: string | undefined, start: () => Response, disconnected: AbortSignal): Response {
    const count = this.#counts.get(user) ?? 0;
    if (count >= this.#limits.maxOpenStreams) throw limitError('maxOpenStreams', this.#limits);
    const response = start();
    this.#counts.set(user, count + 1);
    const reader = (response.body as ReadableStream<Uint8Array>).getReader();
    const cancel = (): Promise<void> => reader.cancel();
    const onDisconnect = (): void => void cancel().catch(() => undefined);
    const release = (): void => {
      disconnected.removeEventListener('abort', onDisconnect);
      const remaining = this.#counts.get(user)! - 1;
      if (remaining > 0) this.#counts.set(user, remaining);
      else this.#counts.delete(user);
    };
    disconnected.addEventListener('abort', onDisconnect);
    reader.closed.then(release, release);

    async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      const chunk = await reader.read();
      if (chunk.done) stream.close();
      else stream.enqueue(chunk.value);
    }
    return new Response(new ReadableStream({ pull, cancel }, { highWaterMark: 0 }), response);
  }
}
