import { createContext, useContext, useState, useSyncExternalStore } from 'react';
import { useCommitEffect } from './lifecycle';
import { watchScreen } from './watch-screen';

/** Whether an element is off screen, so that the work for it can wait. */
export class Presence {
  readonly #listeners = new Set<() => void>();
  #isLazy: boolean;
  #isSeen = true;
  #stop: (() => void) | undefined;

  constructor(isLazy: boolean) {
    this.#isLazy = isLazy;
  }

  /** Takes the element to watch. With none, nothing is ever away. */
  readonly ref = (element: Element | null): void => {
    this.#stop?.();
    this.#stop = element ? watchScreen(element, (isSeen) => this.#set(isSeen)) : undefined;
    // Another element may take this one's place in the same commit.
    if (!element) queueMicrotask(() => this.#stop ?? this.#set(true));
  };

  readonly isAway = (): boolean => this.#isLazy && !this.#isSeen;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  setLazy(isLazy: boolean): void {
    this.#set(this.#isSeen, isLazy);
  }

  #set(isSeen: boolean, isLazy = this.#isLazy): void {
    const wasAway = this.isAway();
    this.#isSeen = isSeen;
    this.#isLazy = isLazy;
    if (wasAway !== this.isAway()) for (const listener of this.#listeners) listener();
  }
}

/** Whether visuals that do not say so themselves wait until they are on screen. */
export const LazyContext = /* @__PURE__ */ createContext(true);

/** The presence of a card, which all that queries or draws inside it shares. */
export const PresenceContext = /* @__PURE__ */ createContext<Presence | undefined>(undefined);

/** The presence of the card around a component, or else one of its own. */
export function usePresence(lazy?: boolean): Presence {
  const shared = useContext(PresenceContext);
  const byDefault = useContext(LazyContext);
  const isLazy = lazy ?? byDefault;
  const [own] = useState(() => shared ?? new Presence(isLazy));
  useCommitEffect(() => {
    if (!shared) own.setLazy(isLazy);
  }, [shared, own, isLazy]);
  return own;
}

/** Whether a presence is away. On a server it never is. */
export function useIsAway({ subscribe, isAway }: Presence): boolean {
  return useSyncExternalStore(subscribe, isAway, () => false);
}
