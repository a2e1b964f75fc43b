import type { Engine, Source } from '@imkit/engine';
import type { ChangePipeline } from '../change/change-pipeline';
import type { EventEmitter, FilterNotice } from '../change/events';
import { isEqual } from '../plain-data';
import type { SourceResolver } from '../source-resolver';
import { skippedNotice } from '../state/snapshot';
import type { VisualRegistry } from '../visual/visual-registry';
import { boundSourceOf, rememberSource } from './base-filter';
import { confirmFilter, isProvisional, retypeFilter } from './retype-filter';
import { upsert, type Filters, type StoredFilter } from './stored-filter';

/**
 * Keeps the filters, and those of the undo history, typed as their sources' fields are. That is no
 * change by the user, so it emits no change event and adds no undo step.
 */
export class SchemaFollower {
  /** The descriptions that are being fetched for the sake of filters. */
  readonly running = new Set<Promise<unknown>>();
  readonly #engine: Engine;
  readonly #pipeline: ChangePipeline;
  readonly #registry: VisualRegistry;
  readonly #events: EventEmitter;
  /** The latest description of each source that had rows. */
  readonly #described: Map<string, Source | undefined>;

  constructor(
    engine: Engine,
    pipeline: ChangePipeline,
    registry: VisualRegistry,
    events: EventEmitter,
  ) {
    this.#engine = engine;
    this.#pipeline = pipeline;
    this.#registry = registry;
    this.#events = events;
    this.#described = new Map(engine.sources.map((name) => [name, engine.peekSource(name)]));
    engine.watchSchemas(this);
  }

  /** Describes a new source that a filter may be on, since no visual may ask for it. */
  onSourceSet(name: string): void {
    const { filters } = this.#pipeline.store.getState();
    if (filters.some((filter) => filter.source === name || isProvisional(filter)))
      this.#describe(name);
  }

  onSourceDescribed(name: string): void {
    const [before, after] = [this.#described.get(name), this.#engine.peekSource(name)];
    if (!after || after.open) return;
    this.#described.set(name, after);
    void this.#pipeline.queue.run((sources) => this.#follow(before, after, sources));
  }

  #describe(name: string): void {
    if (this.#engine.isPending(name)) return;
    const described: Promise<unknown> = this.#engine
      .describe(name)
      // The source's visuals report a failure.
      .catch(() => undefined)
      .then(() => this.running.delete(described));
    this.running.add(described);
  }

  #follow(before: Source | undefined, after: Source, sources: SourceResolver): void {
    const { store } = this.#pipeline;
    const { filters, applied, settled, past, future } = store.getState();
    const replacements = new Map<StoredFilter, Filters>();
    const notices: FilterNotice[] = [];
    for (const filter of new Set([filters, applied, settled, ...past, ...future].flat())) {
      try {
        const isOwn = filter.source === after.name;
        const retyped = isProvisional(filter)
          ? confirmFilter(filter, sources)
          : isOwn && retypeFilter(filter, before, after, sources);
        if (!retyped) continue;
        if (isEqual(retyped, filter)) rememberSource(filter, boundSourceOf(retyped));
        else replacements.set(filter, [retyped]);
      } catch (error) {
        replacements.set(filter, []);
        if (filters.includes(filter)) notices.push(skippedNotice(error));
      }
    }
    if (replacements.size === 0) return;

    // The store tells states apart by the identity of their lists, so each is converted once.
    const lists = new Map<Filters, Filters>();
    const convert = (list: Filters): Filters => {
      const converted =
        lists.get(list) ??
        list.flatMap((filter) => replacements.get(filter) ?? filter).reduce<Filters>(upsert, []);
      lists.set(list, converted);
      return converted;
    };
    store.setState({
      filters: convert(filters),
      applied: convert(applied),
      settled: convert(settled),
      past: past.map(convert),
      future: future.map(convert),
      isFromUrl: true,
    });
    for (const controller of this.#registry.controllers) controller.refresh();
    this.#events.bufferNotices(notices);
  }
}
