import { createContext, useContext, useState, useSyncExternalStore } from 'react';
import { Backlog } from './backlog';
import { useIsomorphicLayoutEffect } from './lifecycle';
import { observeVisibility } from './observe-visibility';

/** Tracks whether an element is off screen, so that its queries and drawing can be deferred. */
export class Visibility {
  /** The work that a drag has postponed while the element is on screen. */
  readonly backlog = new Backlog();
  readonly #listeners = new Set<() => void>();
  #isLazy: boolean;
  #isVisible = true;
  #stop: (() => void) | undefined;

  constructor(isLazy: boolean) {
    this.#isLazy = isLazy;
  }

  /** A ref callback for the element to observe. Without an element, `isOffScreen` is always false. */
  readonly ref = (element: Element | null): void => {
    this.#stop?.();
    this.#stop = element
      ? observeVisibility(element, (isVisible) => this.#set(isVisible))
      : undefined;
    // Wait before resetting, because another element may replace this one in the same commit.
    if (!element) queueMicrotask(() => this.#stop ?? this.#set(true));
  };

  readonly isOffScreen = (): boolean => this.#isLazy && !this.#isVisible;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  setLazy(isLazy: boolean): void {
    this.#set(this.#isVisible, isLazy);
  }

  #set(isVisible: boolean, isLazy = this.#isLazy): void {
    const wasAway = this.isOffScreen();
    this.#isVisible = isVisible;
    this.#isLazy = isLazy;
    if (wasAway !== this.isOffScreen()) for (const listener of this.#listeners) listener();
  }
}

/** The default of each visual's `lazy` option. */
export const LazyContext = /* @__PURE__ */ createContext(true);

/** A card's `Visibility`, shared by everything that queries or draws inside the card. */
export const VisibilityContext = /* @__PURE__ */ createContext<Visibility | undefined>(undefined);

/** Returns the enclosing card's `Visibility`, or a new one outside a card. */
export function useVisibility(lazy?: boolean): Visibility {
  const shared = useContext(VisibilityContext);
  const byDefault = useContext(LazyContext);
  const isLazy = lazy ?? byDefault;
  const [own] = useState(() => shared ?? new Visibility(isLazy));
  useIsomorphicLayoutEffect(() => {
    if (!shared) own.setLazy(isLazy);
  }, [shared, own, isLazy]);
  return own;
}

/** Whether the element is lazy and off screen. It is always false on a server. */
export function useIsOffScreen({ subscribe, isOffScreen }: Visibility): boolean {
  return useSyncExternalStore(subscribe, isOffScreen, () => false);
}
