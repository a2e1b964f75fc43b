import { checkKeys, type Engine, type FilterInput } from '@imkit/engine';
import { Changes } from './change/changes';
import { Events } from './change/events';
import { translate } from './filter/cross-source';
import type { DescribableFilter } from './filter/describe-filter';
import { editFilter, flipped, revise, withoutValue, type FilterRef } from './filter/edit-filter';
import { filterTemplate } from './filter/filter-template';
import { checkFilterList, resolveFilter } from './filter/resolve-filter';
import { isShutOut, type StaticFilter } from './filter/static-filters';
import {
  enabled,
  upsert,
  type Filters,
  type NewFilter,
  type StoredFilter,
} from './filter/stored-filter';
import type { Sources } from './sources';
import { Board } from './visual/board';
import type { Visual } from './visual/visual';

/** How a filter is removed. */
export interface RemoveOptions {
  /** Keeps the filter, so that it can be enabled again. */
  readonly disable?: boolean | undefined;
  /** Leaves the visuals as they are until the next change or `applyFilters`. */
  readonly debounce?: boolean | undefined;
}

/** The filters that reach one visual, by how they do. */
export interface VisualFilters {
  /** Those that go into its query. */
  readonly filters: readonly StoredFilter[];
  /** Those that it highlights. */
  readonly clientFilters: readonly StoredFilter[];
}

/**
 * The part of the manager that reads and changes filters. A change's promise resolves when the
 * affected visuals have their data, and rejects only if the change itself is not valid.
 */
export class FilterApi {
  readonly engine: Engine;
  /** @internal */
  protected readonly events = new Events();
  /** @internal */
  protected readonly board: Board;
  /** @internal */
  protected readonly changes: Changes;
  #staged: { readonly filters: Filters; readonly clean: boolean }[] = [];

  /** @internal */
  constructor(engine: Engine) {
    this.engine = engine;
    this.board = new Board(engine);
    this.changes = new Changes(engine, this.board, this.events);
  }

  /** The filters that are applied. With `includeDisabled`, all that are stored. */
  getFilters({ includeDisabled = false } = {}): StoredFilter[] {
    const { filters } = this.changes.store.getState();
    return includeDisabled ? [...filters] : enabled(filters);
  }

  /** Adds filters, each in the place of its field's filter of that kind, and applies them. */
  updateFilters(filters: readonly NewFilter[]): Promise<void> {
    return this.changes.make(
      (current, sources) => {
        const added = resolveAll(filters, sources);
        const staged = this.#staged.splice(0);
        return [...staged, { filters: added, clean: false }].reduce(
          (held, batch) => batch.filters.reduce(upsert, batch.clean ? [] : held),
          current,
        );
      },
      { kind: 'apply' },
    );
  }

  /** Stages filters for `applyFilters`. With `clean`, they will replace all the others. */
  setFilters(filters: readonly NewFilter[], clean = false): Promise<void> {
    return this.changes.queue.run((sources) => {
      this.#staged.push({ filters: resolveAll(filters, sources), clean });
    });
  }

  /** Applies the staged filters and the debounced removals, as one change. */
  applyFilters(): Promise<void> {
    return this.updateFilters([]);
  }

  /** Removes or disables a filter. One that is not there changes nothing. */
  removeFilter(filter: FilterRef, options: RemoveOptions = {}): Promise<void> {
    const { disable, debounce } = options;
    return this.changes.make(
      (filters) => {
        checkKeys(options, ['disable', 'debounce'], 'INVALID_OPTION', 'removeFilter');
        return editFilter(filters, filter, (held) =>
          disable ? revise(held, { disabled: true }) : undefined,
        );
      },
      { kind: debounce ? 'debounce' : 'step' },
    );
  }

  /** Applies a disabled filter again. */
  enableFilter(filter: FilterRef): Promise<void> {
    return this.changes.make((filters) =>
      editFilter(filters, filter, (held) => revise(held, { disabled: false })),
    );
  }

  /** Turns an `IN` filter into `NOT IN`, and back. */
  flipFilter(filter: FilterRef): Promise<void> {
    return this.changes.make((filters) => editFilter(filters, filter, flipped));
  }

  /** Removes the value or range at an index of `describeFilter`'s values, and the filter with its last. */
  removeFilterValue(filter: FilterRef, index: number): Promise<void> {
    return this.changes.make((filters) =>
      editFilter(filters, filter, (held) => withoutValue(held, index)),
    );
  }

  /** Removes every filter that the restrictions let go, and drops the staged ones. */
  deleteAllFilters(): Promise<void> {
    return this.changes.make(() => [], { kind: 'step', onApproved: () => (this.#staged = []) });
  }

  /** Stops the change that a `filter:before-add` or `filter:before-remove` listener is hearing of. */
  stopExecution(): void {
    this.changes.stop();
  }

  /** The applied filters that reach a source, on that source's own fields. */
  async getFiltersAppliedToSource(source: string): Promise<StoredFilter[]> {
    await this.changes.queue.busy;
    const described = await this.engine.describe(source);
    return this.getFilters().flatMap((filter) => {
      const local = translate(filter, described, this.engine.calendar);
      if (!local) return [];
      const { field, values } = local;
      return { ...filter, field, values, source, type: described.fields.get(field)!.type };
    });
  }

  /** The filters that reach a visual, given by its handle or id. */
  async getFiltersConditions(visual: Visual | string): Promise<VisualFilters> {
    await this.changes.queue.busy;
    const member = this.board.get(typeof visual === 'string' ? visual : visual.id);
    await member.routed();
    const { server = [], client = [] } = member.route ?? {};
    return {
      filters: server.map(({ stored }) => stored),
      clientFilters: client.map(({ stored }) => stored),
    };
  }

  /** Filters as escaped HTML with no behaviour. The default is those that are applied. */
  getFilterTemplate(filters: readonly DescribableFilter[] = this.getFilters()): string {
    return filterTemplate(filters, this.engine);
  }

  /** The filters that a visual with these static filters accepts. */
  evaluateQueryFilters<F extends FilterInput>(
    filters: readonly F[],
    staticFilters: readonly StaticFilter[],
  ): F[] {
    return filters.filter((filter) => !isShutOut(filter, staticFilters));
  }
}

function resolveAll(filters: readonly NewFilter[], sources: Sources): Filters {
  checkFilterList(filters, 'the filters to add');
  return filters.map((filter) => resolveFilter(filter, sources));
}
