import { type Engine, type Group, type Query, type Row } from '@imkit/engine';
import type { ChangePipeline } from '../change/change-pipeline';
import { isSameSelection } from '../filter/same-filter';
import { replaces, type Filters, type StoredFilter } from '../filter/stored-filter';
import { finestGroups, hasBuckets, markGroups } from '../selection/finest-groups';
import { axesOf, markFilters } from '../selection/mark-filters';
import { SourceResolver } from '../source-resolver';
import type { VisualRegistry } from './visual-registry';
import type { VisualController } from './visual-controller';

interface TileRequest {
  readonly query: Query;
  readonly by: readonly Group[];
}

interface Entry {
  readonly controller: VisualController;
  readonly abortController: AbortController;
  /** The filters when the visual was last entered. */
  readonly filters: Filters;
}

/**
 * Prefetches the tiles that answer clicks and brushes on the visual that the pointer or focus last
 * entered.
 */
export class TilePrefetcher {
  readonly running = new Set<Promise<void>>();
  readonly #engine: Engine;
  readonly #registry: VisualRegistry;
  readonly #pipeline: ChangePipeline;
  #active: Entry | undefined;

  constructor(engine: Engine, registry: VisualRegistry, pipeline: ChangePipeline) {
    this.#engine = engine;
    this.#registry = registry;
    this.#pipeline = pipeline;
  }

  enter(controller: VisualController): Promise<void> {
    if (this.#active && this.#active.controller !== controller) this.leave(this.#active.controller);
    const { abortController = new AbortController() } = this.#active ?? {};
    this.#active = {
      controller,
      abortController,
      filters: this.#pipeline.store.getState().filters,
    };
    const fetching = this.#fetch(controller, abortController.signal).finally(() =>
      this.running.delete(fetching),
    );
    this.running.add(fetching);
    return fetching;
  }

  leave(controller: VisualController): void {
    if (this.#active?.controller !== controller) return;
    this.#active.abortController.abort();
    this.#active = undefined;
  }

  /** Leaves a visual, unless a gesture since it was entered may be waiting for its tiles. */
  abandon(id: string): void {
    const active = this.#active;
    if (active?.controller.id === id && active.filters === this.#pipeline.store.getState().filters)
      this.leave(active.controller);
  }

  async #fetch(controller: VisualController, signal: AbortSignal): Promise<void> {
    if (!controller.isRegistered || this.#registry.ruleOf(controller.id).trigger === false) return;
    if (controller.viewModel.state.status === 'loading') await controller.viewModel.whenSettled();
    const { result, query } = controller.viewModel.state;
    const row = result?.rows.find(({ $totals, $other }) => !$totals && !$other);
    if (!row || signal.aborted) return;
    const groups = markGroups(query);
    // A brush filters by the first group only, and that tile may fit the size limit when a finer
    // one does not.
    const groupings = [finestGroups(groups)];
    if (groups.length > 1 && hasBuckets(groups[0])) groupings.unshift(groups.slice(0, 1));
    const others = this.#registry.controllers.filter(
      (other) => other !== controller && !other.viewModel.isPaused,
    );
    await Promise.all(
      groupings.flatMap((by) => {
        const marks = ignoringErrors(() =>
          this.#markFilters(controller, { ...query, groupBy: by, pivotBy: undefined }, row),
        );
        return others.map(async (other) => {
          if (!other.route) await other.viewModel.whenSettled();
          const request = marks && ignoringErrors(() => this.#tileRequest(other, marks, by));
          if (request) await this.#engine.prepare(request.query, request.by, { signal });
        });
      }),
    );
  }

  #markFilters(controller: VisualController, query: Query, row: Row): Filters {
    return markFilters(row, axesOf(controller.id, query, new SourceResolver(this.#engine)));
  }

  /**
   * Simulates routing a click to another visual. The clicked fields that end up in its query are
   * the ones that its tile must be grouped by.
   */
  #tileRequest(
    other: VisualController,
    marks: Filters,
    groups: readonly Group[],
  ): TileRequest | undefined {
    const { settled, applied } = this.#pipeline.store.getState();
    const kept = applied.filter((filter) => !marks.some((mark) => replaces(mark, filter)));
    const { filters } = this.#pipeline.resolve({ filters: [...kept, ...marks], requested: marks });
    // A drag does not drill until it is released, whereas a click drills immediately.
    const route = other.computeRoute({
      filters,
      settled: hasBuckets(groups[0]) ? settled : filters,
    });
    const markOf = (stored: StoredFilter): number =>
      marks.findIndex((mark) => mark.id === stored.id && isSameSelection(mark, stored));
    const sent = route.server.filter(({ stored }) => markOf(stored) >= 0);
    if (sent.length === 0 || route.blockedMessage !== undefined) return undefined;
    const rest = route.query.filters?.filter(
      (filter) => !sent.some(({ mapped }) => mapped === filter),
    );
    return {
      query: { ...route.query, filters: rest },
      by: sent.map(({ stored, mapped }) => ({
        ...groups[markOf(stored)],
        field: mapped.field,
      })),
    };
  }
}

/**
 * Tiles are only an optimization. An error in planning one also shows in the visual's own query.
 */
function ignoringErrors<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
