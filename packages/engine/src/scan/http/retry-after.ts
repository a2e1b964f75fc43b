import { ImkitError } from '../../language/error';

/** A request fails instead of waiting longer than this, so that its visual can say why. */
const MAX_WAIT_MS = 60_000;

/** Holds requests back until the time that a server has named in `Retry-After`. */
export class RetryAfter {
  #until = 0;

  get isWaiting(): boolean {
    return this.#until > performance.now();
  }

  /** Reads the header of a failed response, which has either seconds or a date. */
  read({ status, headers }: Response): void {
    const value = status >= 400 && headers.get('retry-after');
    if (!value) return;
    // A date is by the server's clock, which the user's may be far from.
    const now = Date.parse(headers.get('date') ?? '') || Date.now();
    this.delay(Number.isNaN(Number(value)) ? parseDate(value) - now : Number(value) * 1000);
  }

  /** Sends nothing for this long. An earlier, longer delay stands. */
  delay(ms: number): void {
    if (ms > 0) this.#until = Math.max(this.#until, performance.now() + ms);
  }

  /** Resolves when a request may be sent. */
  async wait(signal: AbortSignal | undefined): Promise<void> {
    for (let ms; (ms = this.#until - performance.now()) > 0;) {
      signal?.throwIfAborted();
      if (ms > MAX_WAIT_MS) {
        const message = `The server is busy. Try again in ${Math.ceil(ms / 60_000)} minutes.`;
        throw new ImkitError('BUSY', message);
      }
      await sleep(Math.ceil(ms), signal);
    }
  }
}

/** An HTTP date is in GMT, though its oldest form does not say so. */
function parseDate(text: string): number {
  return Date.parse(text.endsWith('GMT') ? text : `${text} GMT`);
}

/** Resolves after a time, or as soon as the signal aborts. */
function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal?.addEventListener('abort', end);
  });
}
