/** Tells some functions of events. */
export interface Listeners<Event> {
  readonly emit: (event: Event) => void;
  /** Gives the function that stops it. */
  readonly subscribe: (listener: (event: Event) => void) => () => void;
}

/** A listener that throws is logged, since what it was told of has happened all the same. */
export function createListeners<Event>(owner: string): Listeners<Event> {
  const entries = new Set<{ readonly listener: (event: Event) => void }>();
  return {
    emit(event) {
      for (const { listener } of [...entries]) {
        try {
          listener(event);
        } catch (error) {
          console.error(`A listener of ${owner} failed:`, error);
        }
      }
    },
    subscribe(listener) {
      // A function that subscribes twice is stopped by each of them apart.
      const entry = { listener };
      entries.add(entry);
      return () => void entries.delete(entry);
    },
  };
}
