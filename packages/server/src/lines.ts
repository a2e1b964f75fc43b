import { untilAborted } from '@imkit/engine';
import { pastLimit, type Limits } from './limits';

interface Line {
  running: number;
  readonly waiting: Set<() => void>;
}

/** Gives each user a few turns at a time, in the order of asking. An idle user takes no memory. */
export class Lines {
  readonly #lines = new Map<string | undefined, Line>();
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Runs work in a user's turn, or refuses it if the line is full. An abort leaves the line. */
  async inTurn<Result>(
    user: string | undefined,
    work: () => Promise<Result>,
    signal: AbortSignal,
  ): Promise<Result> {
    signal.throwIfAborted();
    const line = this.#lines.get(user) ?? { running: 0, waiting: new Set() };
    this.#lines.set(user, line);
    if (line.running < this.#limits.maxConcurrentScans) line.running++;
    else await this.#wait(line, signal);
    try {
      return await work();
    } finally {
      this.#passOn(user, line);
    }
  }

  async #wait({ waiting }: Line, signal: AbortSignal): Promise<void> {
    if (waiting.size >= this.#limits.maxQueuedScans) {
      throw pastLimit('maxQueuedScans', this.#limits);
    }
    let start = (): void => undefined;
    const turn = new Promise<void>((resolve) => waiting.add((start = resolve)));
    await untilAborted(turn, signal).catch((reason: unknown) => {
      // A turn that came with the abort is taken, so that it is passed on.
      if (waiting.delete(start)) throw reason;
    });
  }

  #passOn(user: string | undefined, line: Line): void {
    const [start] = line.waiting;
    if (start && line.waiting.delete(start)) start();
    else if (--line.running === 0) this.#lines.delete(user);
  }
}
