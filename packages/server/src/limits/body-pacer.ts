import { nextTask } from '@imkit/engine';

/** A shorter body is checked in a millisecond or two. */
const LARGE_BODY = 32 * 1024;

/**
 * Checking a large request holds the thread. So each user's take turns, and each is followed by a
 * pause as long as it took, which leaves half of the thread's time to other users.
 */
export class BodyPacer {
  readonly #lastTurns = new Map<string | undefined, Promise<void>>();

  /** Resolves when a body of this length may be parsed. */
  async wait(user: string | undefined, length: number): Promise<void> {
    if (length < LARGE_BODY) return;
    const previous = this.#lastTurns.get(user) ?? Promise.resolve();
    const turn = previous.then(async () => {
      const start = performance.now();
      await nextTask();
      await new Promise((resolve) => setTimeout(resolve, performance.now() - start));
      if (this.#lastTurns.get(user) === turn) this.#lastTurns.delete(user);
    });
    this.#lastTurns.set(user, turn);
    await previous;
  }
}
