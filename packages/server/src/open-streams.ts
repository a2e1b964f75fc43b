import { pastLimit, type Limits } from './limits';

/** Counts each user's open streams. A user with none takes no memory. */
export class OpenStreams {
  readonly #counts = new Map<string | undefined, number>();
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Opens a stream that counts until it ends or is dropped, or refuses one too many. */
  open(user: string | undefined, start: () => Response, dropped: AbortSignal): Response {
    const count = this.#counts.get(user) ?? 0;
    if (count >= this.#limits.maxOpenStreams) throw pastLimit('maxOpenStreams', this.#limits);
    const response = start();
    this.#counts.set(user, count + 1);
    const reader = (response.body as ReadableStream<Uint8Array>).getReader();
    const cancel = (): Promise<void> => reader.cancel();
    const drop = (): void => void cancel().catch(() => undefined);
    const release = (): void => {
      dropped.removeEventListener('abort', drop);
      const left = this.#counts.get(user)! - 1;
      if (left > 0) this.#counts.set(user, left);
      else this.#counts.delete(user);
    };
    dropped.addEventListener('abort', drop);
    reader.closed.then(release, release);

    async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      const chunk = await reader.read();
      if (chunk.done) stream.close();
      else stream.enqueue(chunk.value);
    }
    return new Response(new ReadableStream({ pull, cancel }, { highWaterMark: 0 }), response);
  }
}
