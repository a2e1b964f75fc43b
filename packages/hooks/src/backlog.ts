/** The postponed queries of one card's visuals. They run together, so the card changes at once. */
export class Backlog {
  readonly #tasks = new Set<() => void>();
  readonly #listeners = new Set<() => void>();
  #element: Element | undefined;

  /** The card's element. Without one, nothing is postponed. */
  get element(): Element | undefined {
    return this.#element;
  }

  setElement(element: Element | undefined): void {
    this.#element = element;
  }

  /** Whether the card has yet to draw the newest step of a drag. */
  readonly isBehind = (): boolean => this.#tasks.size > 0;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Adds a task, unless it is waiting already. */
  add(task: () => void): void {
    const wasBehind = this.isBehind();
    this.#tasks.add(task);
    if (!wasBehind) this.#notify();
  }

  flush(): void {
    const tasks = [...this.#tasks];
    this.#tasks.clear();
    for (const task of tasks) task();
    this.#notify();
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }
}
