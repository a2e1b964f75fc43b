import { createContext } from 'react';
import type { Backlog } from './backlog';
import { TimeAllowance } from './time-allowance';

/** A position in the viewport, as a pointer event has. */
interface Pointer {
  readonly clientX: number;
  readonly clientY: number;
}

/**
 * The milliseconds that cards may take in one frame. Painting has a fixed cost, so they wait until
 * the smaller amount is available.
 */
const MIN_BUDGET = 12;
const MAX_BUDGET = 20;
/** The assumed cost of a card that has not been timed. Its code is still cold, and so slow. */
const FIRST_COST = MAX_BUDGET;
/** Added to each distance, in pixels, so that the nearest card cannot take every turn. */
const BASE_DISTANCE = 200;
/** How long to wait for a frame, in milliseconds. A hidden page has none. */
const FRAME_TIMEOUT = 100;

/**
 * Spreads the work of a drag over frames. Each frame updates the cards that fit its budget, and at
 * least one. Near and cheap cards go first, and the others gain priority as they wait.
 */
export class FrameScheduler {
  /** The cards that are behind, each with the number of frames that it has waited. */
  readonly #waiting = new Map<Backlog, number>();
  /** The milliseconds that each card takes to query and draw, as a moving average. */
  readonly #costs = new WeakMap<Backlog, number>();
  readonly #allowance = new TimeAllowance();
  #pointer: Pointer = { clientX: 0, clientY: 0 };
  #isFrameRequested = false;

  /** Sets the position from which distances are measured. */
  readonly setPointer = ({ clientX, clientY }: Pointer): void => {
    this.#pointer = { clientX, clientY };
  };

  /** Runs a task in its card's next turn. Returns false, and does nothing, if there is no card. */
  schedule(backlog: Backlog, task: () => void): boolean {
    if (!backlog.element) return false;
    backlog.add(task);
    if (!this.#waiting.has(backlog)) this.#waiting.set(backlog, 0);
    this.#allowance.noteStep();
    this.#requestFrame();
    return true;
  }

  #requestFrame(): void {
    if (this.#isFrameRequested || this.#waiting.size === 0) return;
    this.#isFrameRequested = true;
    const run = (): void => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      void this.#runFrame().finally(() => {
        this.#isFrameRequested = false;
        this.#requestFrame();
      });
    };
    const frame = requestAnimationFrame(run);
    const timer = setTimeout(run, FRAME_TIMEOUT);
  }

  async #runFrame(): Promise<void> {
    const budget = Math.min(this.#allowance.available(), MAX_BUDGET);
    if (budget < MIN_BUDGET) return;
    const deadline = performance.now() + budget;
    for (const [index, backlog] of this.#byPriority().entries()) {
      const start = performance.now();
      if (index > 0 && start + this.#costOf(backlog) > deadline) continue;
      this.#waiting.delete(backlog);
      backlog.flush();
      // React renders in a microtask, which the flush has queued. Its time counts too.
      await Promise.resolve();
      const cost = performance.now() - start;
      this.#allowance.spend(cost);
      this.#costs.set(backlog, (cost + (this.#costs.get(backlog) ?? cost)) / 2);
    }
    for (const [backlog, frames] of this.#waiting) this.#waiting.set(backlog, frames + 1);
  }

  #byPriority(): Backlog[] {
    const ranked = [...this.#waiting].map(([backlog, frames]) => {
      const distance = BASE_DISTANCE + distanceTo(backlog.element, this.#pointer);
      const heaviness = Math.max(1, this.#costOf(backlog) / MIN_BUDGET);
      return { backlog, priority: (frames + 1) / (distance * heaviness) };
    });
    return ranked.sort((a, b) => b.priority - a.priority).map(({ backlog }) => backlog);
  }

  #costOf(backlog: Backlog): number {
    return this.#costs.get(backlog) ?? FIRST_COST;
  }
}

/** The distance in pixels from the pointer to the nearest edge of an element. */
function distanceTo(element: Element | undefined, { clientX, clientY }: Pointer): number {
  if (!element) return 0;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return Math.hypot(
    Math.max(0, left - clientX, clientX - right),
    Math.max(0, top - clientY, clientY - bottom),
  );
}

/** The scheduler of the enclosing `IMProvider`. */
export const SchedulerContext = /* @__PURE__ */ createContext<FrameScheduler | undefined>(
  undefined,
);
