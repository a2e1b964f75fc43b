import { type Engine, type Group, type Query, type Row } from '@imkit/engine';
import type { Changes } from '../change/changes';
import { replaces, type Filters } from '../filter/stored-filter';
import { finestGroups, hasBuckets, markGroups } from '../selection/finest-groups';
import { axesOf, markFilters } from '../selection/mark-filters';
import { Sources } from '../sources';
import type { Board } from './board';
import type { Member } from './member';

interface Request {
  readonly query: Query;
  readonly by: readonly Group[];
}

/** Fetches the tiles that answer the next clicks and brushes on the visual last entered. */
export class Prefetch {
  readonly running = new Set<Promise<void>>();
  readonly #engine: Engine;
  readonly #board: Board;
  readonly #changes: Changes;
  #entered: { member: Member; controller: AbortController } | undefined;

  constructor(engine: Engine, board: Board, changes: Changes) {
    this.#engine = engine;
    this.#board = board;
    this.#changes = changes;
  }

  enter(member: Member): Promise<void> {
    if (this.#entered?.member !== member) {
      this.#entered?.controller.abort();
      this.#entered = { member, controller: new AbortController() };
    }
    const fetching = this.#fetch(member, this.#entered.controller.signal).finally(() =>
      this.running.delete(fetching),
    );
    this.running.add(fetching);
    return fetching;
  }

  leave(member: Member): void {
    if (this.#entered?.member !== member) return;
    this.#entered.controller.abort();
    this.#entered = undefined;
  }

  async #fetch(member: Member, signal: AbortSignal): Promise<void> {
    if (!member.isRegistered || this.#board.ruleOf(member.id).trigger === false) return;
    if (member.view.state.status === 'loading') await member.view.settled();
    const { result, query } = member.view.state;
    const row = result?.rows.find(({ $totals, $other }) => !$totals && !$other);
    if (!row || signal.aborted) return;
    const groups = markGroups(query);
    // A brush filters by the first group alone, and that tile fits where a finer one may not.
    const gestures = [finestGroups(groups)];
    if (groups.length > 1 && hasBuckets(groups[0])) gestures.unshift(groups.slice(0, 1));
    const others = this.#board.members.filter((other) => other !== member && !other.view.isPaused);
    await Promise.all(
      gestures.flatMap((by) => {
        const marks = attempt(() =>
          this.#marks(member, { ...query, groupBy: by, pivotBy: undefined }, row),
        );
        return others.map(async (other) => {
          if (!other.route) await other.view.settled();
          const request = marks && attempt(() => this.#request(other, marks, by));
          if (request) await this.#engine.prepare(request.query, request.by, { signal });
        });
      }),
    );
  }

  #marks(member: Member, query: Query, row: Row): Filters {
    return markFilters(row, axesOf(member.id, query, new Sources(this.#engine)));
  }

  /** Tries a click on another visual. Whatever of it enters the query is what the tile must span. */
  #request(other: Member, marks: Filters, groups: readonly Group[]): Request | undefined {
    const { settled, applied } = this.#changes.store.getState();
    const kept = applied.filter((filter) => !marks.some((mark) => replaces(mark, filter)));
    const filters = this.#changes.allowed([...kept, ...marks]);
    // A drag drills nothing until its release, whereas a click does at once.
    const route = other.plan({ filters, settled: hasBuckets(groups[0]) ? settled : filters });
    const sent = route.server.filter(({ stored }) => marks.includes(stored));
    if (sent.length === 0 || route.message !== undefined) return undefined;
    const rest = route.query.filters?.filter(
      (filter) => !sent.some(({ local }) => local === filter),
    );
    return {
      query: { ...route.query, filters: rest },
      by: sent.map(({ stored, local }) => ({
        ...groups[marks.indexOf(stored)],
        field: local.field,
      })),
    };
  }
}

/** Tiles are only a shortcut. Whatever keeps one from being planned shows in the visual's query. */
function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
