/** A minimal event emitter. */
export interface Emitter<Event> {
  readonly emit: (event: Event) => void;
  /** Adds a listener, and returns a function that removes it. */
  readonly subscribe: (listener: (event: Event) => void) => () => void;
}

/** Creates an emitter. A listener's error is only logged, since the event has already happened. */
export function createEmitter<Event>(owner: string): Emitter<Event> {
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
      // Each subscription has its own entry, so a function added twice must be removed twice.
      const entry = { listener };
      entries.add(entry);
      return () => void entries.delete(entry);
    },
  };
}
