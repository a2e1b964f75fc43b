import type { Engine } from '@imkit/engine';
import type { Changes } from '../change/changes';
import type { Events } from '../change/events';
import type { Mode } from '../change/filter-state';
import { upsert, type Filters } from '../filter/stored-filter';
import { restrict } from '../rules/restrict';
import { Sources } from '../sources';
import type { Board } from '../visual/board';
import { readSaved } from './link';
import { checkSaved, unchecked } from './snapshot';

/** Brings saved filters back. What cannot be used becomes a notification, never an error. */
export class Restorer {
  readonly #changes: Changes;
  readonly #board: Board;
  readonly #events: Events;
  readonly #sources: Sources;

  constructor(engine: Engine, changes: Changes, board: Board, events: Events) {
    this.#changes = changes;
    this.#board = board;
    this.#events = events;
    this.#sources = new Sources(engine);
  }

  /** Replaces the filters, as one step that listeners hear of and that can be undone. */
  restore(saved: unknown, mode: Mode): Promise<void> {
    const changes = this.#changes;
    const reading = readSaved(saved);
    return changes.queue.run((sources) => {
      const { filters, notices } = reading.filters
        ? checkSaved(reading.filters, sources)
        : { filters: changes.store.getState().filters, notices: [] };
      return changes.commit(filters, mode, [...reading.notices, ...notices]);
    });
  }

  /**
   * Sets the filters that a dashboard starts with, with no event and no step to undo. They show at
   * once, for server rendering, whereas visuals wait until the sources have confirmed them.
   */
  open(input: unknown): void {
    const { store, queue, restrictions } = this.#changes;
    const { filters: saved, notices: damage } = readSaved(input);
    this.#events.notifyWhenHeard(damage);
    if (!saved) return;
    store.setState(({ filters, opening }) => {
      const proposed = saved
        .map((each) => unchecked(each, this.#sources))
        .reduce<Filters>(upsert, []);
      return { filters: restrict(filters, proposed, restrictions).filters, opening: opening + 1 };
    });
    void queue.run((sources) => {
      const checked = checkSaved(saved, sources);
      const { filters, notices } = restrict(
        store.getState().applied,
        checked.filters,
        restrictions,
      );
      const opening = store.getState().opening - 1;
      store.setState({
        ...(opening === 0 && { filters }),
        applied: filters,
        settled: filters,
        isFromUrl: true,
        opening,
      });
      for (const member of this.#board.members) member.refresh();
      this.#events.notifyWhenHeard([...checked.notices, ...notices]);
    });
  }
}
