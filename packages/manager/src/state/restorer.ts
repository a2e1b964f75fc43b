import type { Engine } from '@imkit/engine';
import type { ChangePipeline } from '../change/change-pipeline';
import type { EventEmitter } from '../change/events';
import type { ChangeMode } from '../change/filter-store';
import { toUnvalidatedFilter } from '../filter/resolve-filter';
import { upsert, type Filters } from '../filter/stored-filter';
import { restrict } from '../rules/restrict';
import { SourceResolver } from '../source-resolver';
import type { VisualRegistry } from '../visual/visual-registry';
import { parseSaved } from './link';
import { validateSaved } from './snapshot';

/** Restores saved filters. An unusable filter causes a notification, never an error. */
export class Restorer {
  readonly #pipeline: ChangePipeline;
  readonly #registry: VisualRegistry;
  readonly #events: EventEmitter;
  readonly #sources: SourceResolver;

  constructor(
    engine: Engine,
    pipeline: ChangePipeline,
    registry: VisualRegistry,
    events: EventEmitter,
  ) {
    this.#pipeline = pipeline;
    this.#registry = registry;
    this.#events = events;
    this.#sources = new SourceResolver(engine);
  }

  /** Replaces the filters as one undoable change, which emits the usual events. */
  restore(saved: unknown, mode: ChangeMode): Promise<void> {
    const pipeline = this.#pipeline;
    const parsed = parseSaved(saved);
    return pipeline.queue.run((sources) => {
      const { filters, notices } = parsed.filters
        ? validateSaved(parsed.filters, sources)
        : { filters: pipeline.store.getState().filters, notices: [] };
      return pipeline.commit(filters, mode, [...parsed.notices, ...notices]);
    });
  }

  /**
   * Sets the initial filters, with no change event and no undo step. They are stored immediately,
   * for server rendering, but visuals wait until they are validated against the sources.
   */
  initialize(input: unknown): void {
    const { store, queue, restrictions } = this.#pipeline;
    const { filters: saved, notices: parseNotices } = parseSaved(input);
    this.#events.bufferNotices(parseNotices);
    if (!saved) return;
    store.setState(({ filters, pendingInitializations }) => {
      const proposed = saved
        .map((each) => toUnvalidatedFilter(each, this.#sources))
        .reduce<Filters>(upsert, []);
      return {
        filters: restrict(filters, proposed, restrictions, this.#sources).filters,
        pendingInitializations: pendingInitializations + 1,
      };
    });
    void queue.run((sources) => {
      const checked = validateSaved(saved, sources);
      const { filters, notices } = restrict(
        store.getState().applied,
        checked.filters,
        restrictions,
        sources,
      );
      const pendingInitializations = store.getState().pendingInitializations - 1;
      store.setState({
        ...(pendingInitializations === 0 && { filters }),
        applied: filters,
        settled: filters,
        isFromUrl: true,
        pendingInitializations,
      });
      for (const controller of this.#registry.controllers) controller.refresh();
      this.#events.bufferNotices([...checked.notices, ...notices]);
    });
  }
}
