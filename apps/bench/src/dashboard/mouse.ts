import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession } from 'playwright';

/** A point in the window. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/**
 * Sends real input through Chromium. Playwright's mouse would also run a script in the page at each
 * move of a drag. Each promise resolves when the page has handled the event.
 */
export class Mouse {
  readonly #session: CDPSession;
  #at: Point = { x: 0, y: 0 };
  #isDown = false;

  constructor(session: CDPSession) {
    this.#session = session;
  }

  move({ x, y }: Point): Promise<unknown> {
    this.#at = { x, y };
    return this.#send('mouseMoved');
  }

  /** Moves through points on a fixed schedule, as a hand does, even if the page falls behind. */
  async sweep(points: readonly Point[], interval: number): Promise<void> {
    for (const point of points) {
      await sleep(interval);
      void this.move(point);
    }
  }

  down(): Promise<unknown> {
    this.#isDown = true;
    return this.#send('mousePressed');
  }

  up(): Promise<unknown> {
    this.#isDown = false;
    return this.#send('mouseReleased');
  }

  #send(type: 'mouseMoved' | 'mousePressed' | 'mouseReleased'): Promise<unknown> {
    const isMove = type === 'mouseMoved';
    return this.#session.send('Input.dispatchMouseEvent', {
      type,
      ...this.#at,
      button: isMove && !this.#isDown ? 'none' : 'left',
      buttons: Number(this.#isDown),
      clickCount: Number(!isMove),
    });
  }
}
