import { checkKeys, type Engine, type FilterInput } from '@imkit/engine';
import { ChangePipeline } from './change/change-pipeline';
import { EventEmitter } from './change/events';
import { mapToSource } from './filter/cross-source';
import type { DescribableFilter } from './filter/describe-filter';
import {
  editFilter,
  flipped,
  withChanges,
  withoutValue,
  type FilterRef,
} from './filter/edit-filter';
import { filterTemplate } from './filter/filter-template';
import { checkFilterList, resolveFilter } from './filter/resolve-filter';
import { isBlockedByStatic, type StaticFilter } from './filter/static-filters';
import {
  enabled,
  upsert,
  type Filters,
  type NewFilter,
  type StoredFilter,
} from './filter/stored-filter';
import { SourceResolver } from './source-resolver';
import { VisualRegistry } from './visual/visual-registry';
import type { Visual } from './visual/visual';

/** The options of `removeFilter`. */
export interface RemoveOptions {
  /** Disables the filter instead, so that `enableFilter` can restore it. The default is false. */
  readonly disable?: boolean | undefined;
  /** Does not update the visuals until the next change or `applyFilters`. The default is false. */
  readonly debounce?: boolean | undefined;
}

/** The filters that affect one visual. */
export interface VisualFilters {
  /** The filters in its query. */
  readonly filters: readonly StoredFilter[];
  /** The filters that it highlights instead. */
  readonly clientFilters: readonly StoredFilter[];
}

/**
 * The manager's methods for reading and changing filters. A change's promise resolves when the
 * affected visuals have their data, and rejects only if the change itself is invalid.
 */
export class FilterApi {
  readonly engine: Engine;
  /** @internal */
  protected readonly events = new EventEmitter();
  /** @internal */
  protected readonly registry: VisualRegistry;
  /** @internal */
  protected readonly pipeline: ChangePipeline;
  #staged: { readonly filters: Filters; readonly clean: boolean }[] = [];

  /** @internal */
  constructor(engine: Engine) {
    this.engine = engine;
    this.registry = new VisualRegistry(engine);
    this.pipeline = new ChangePipeline(engine, this.registry, this.events);
  }

  /** Returns the enabled filters. With `includeDisabled`, returns the disabled ones too. */
  getFilters({ includeDisabled = false } = {}): StoredFilter[] {
    const { filters } = this.pipeline.store.getState();
    return includeDisabled ? [...filters] : enabled(filters);
  }

  /**
   * Adds filters and applies them, along with any staged ones. Each replaces the existing filter of
   * the same kind (values, text, lower or upper bound) on its field.
   */
  updateFilters(filters: readonly NewFilter[]): Promise<void> {
    return this.pipeline.submit(
      (current, sources) => {
        const added = resolveAll(filters, sources);
        const batches = [...this.#staged.splice(0), { filters: added, clean: false }];
        return {
          filters: batches.reduce(
            (existing, batch) => batch.filters.reduce(upsert, batch.clean ? [] : existing),
            current,
          ),
          requested: batches.flatMap((batch) => batch.filters),
        };
      },
      { kind: 'apply' },
    );
  }

  /** Stages filters for `applyFilters`. With `clean`, they will replace all the others. */
  setFilters(filters: readonly NewFilter[], clean = false): Promise<void> {
    return this.pipeline.queue.run((sources) => {
      this.#staged.push({ filters: resolveAll(filters, sources), clean });
    });
  }

  /** Applies the staged filters and the debounced removals, as one change. */
  applyFilters(): Promise<void> {
    return this.updateFilters([]);
  }

  /** Removes or disables a filter. It does nothing if there is no such filter. */
  removeFilter(filter: FilterRef, options: RemoveOptions = {}): Promise<void> {
    const { disable, debounce } = options;
    return this.pipeline.submit(
      (filters, sources) => {
        checkKeys(options, ['disable', 'debounce'], 'INVALID_OPTION', 'removeFilter');
        return editFilter(filters, filter, sources, (existing) =>
          disable
            ? withChanges(existing, { disabled: true, disabledWithParent: false })
            : undefined,
        );
      },
      { kind: debounce ? 'debounce' : 'step' },
    );
  }

  /** Enables a disabled filter. */
  enableFilter(filter: FilterRef): Promise<void> {
    return this.pipeline.submit((filters, sources) =>
      editFilter(filters, filter, sources, (existing) =>
        withChanges(existing, { disabled: false }),
      ),
    );
  }

  /** Turns an `IN` filter into `NOT IN`, and back. */
  flipFilter(filter: FilterRef): Promise<void> {
    return this.pipeline.submit((filters, sources) =>
      editFilter(filters, filter, sources, flipped),
    );
  }

  /**
   * Removes one value or range from a filter, by its index in the `values` of `describeFilter`.
   * Removing the last one removes the filter.
   */
  removeFilterValue(filter: FilterRef, index: number): Promise<void> {
    return this.pipeline.submit((filters, sources) =>
      editFilter(filters, filter, sources, (existing) => withoutValue(existing, index)),
    );
  }

  /** Removes every filter that the restrictions do not protect, and discards the staged ones. */
  deleteAllFilters(): Promise<void> {
    return this.pipeline.submit(() => [], { kind: 'step', onApproved: () => (this.#staged = []) });
  }

  /**
   * Cancels the pending change. Call it in a `filter:before-add` or `filter:before-remove`
   * listener.
   */
  stopExecution(): void {
    this.pipeline.cancel();
  }

  /** Returns the enabled filters that apply to a source, mapped to that source's fields. */
  async getFiltersAppliedToSource(source: string): Promise<StoredFilter[]> {
    await this.pipeline.queue.busy;
    const described = await this.engine.describe(source);
    return this.getFilters().flatMap((filter) => {
      const mapped = mapToSource(filter, described, this.engine.calendar);
      if (!mapped) return [];
      const { field, operation, values } = mapped;
      const { type } = described.fields.get(field)!;
      return { ...filter, field, operation, values, source, type };
    });
  }

  /** Returns the filters that a visual queries by and highlights. Pass the visual or its id. */
  async getFiltersConditions(visual: Visual | string): Promise<VisualFilters> {
    await this.pipeline.queue.busy;
    const controller = this.registry.get(typeof visual === 'string' ? visual : visual.id);
    await controller.whenRouted();
    const { server = [], client = [] } = controller.route ?? {};
    return {
      filters: server.map(({ stored }) => stored),
      clientFilters: client.map(({ stored }) => stored),
    };
  }

  /** Renders filters as static, escaped HTML. The default is the enabled filters. */
  getFilterTemplate(filters: readonly DescribableFilter[] = this.getFilters()): string {
    return filterTemplate(filters, this.engine);
  }

  /** Returns those of `filters` that `staticFilters` do not block. */
  evaluateQueryFilters<F extends FilterInput>(
    filters: readonly F[],
    staticFilters: readonly StaticFilter[],
  ): F[] {
    const sources = new SourceResolver(this.engine);
    return filters.filter(
      (filter) => !isBlockedByStatic(filter, filters, staticFilters, sources.typeOf(filter)),
    );
  }
}

function resolveAll(filters: readonly NewFilter[], sources: SourceResolver): Filters {
  checkFilterList(filters, 'the filters to add');
  return filters.map((filter) => resolveFilter(filter, sources));
}
