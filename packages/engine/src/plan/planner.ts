import { Column } from '../memory/column';
import { pick } from '../memory/sort-rows';
import type { Expression } from '../scan/expression';
import { outputOf, type Aggregate, type Scan, type ScanResult } from '../scan/scan';
import { canonical, joinConditions, keyOf, type ScanParts } from '../scan/walk';
import { scanOf } from '../source/scan-of';
import type { Source } from '../source/source';
import type { Runtime } from '../task/runtime';
import type { Task } from '../task/task';
import type { Value } from '../value/value';
import { Cells } from './cells';
import { DerivedFields } from './derived-fields';
import { fetchScans } from './fetch-scans';
import type { Scope } from './scope';

/** A scan that is still taking requests. */
interface Draft extends ScanParts {
  readonly aggregates: Aggregate[];
  page?: Pick<Scan, 'orderBy' | 'limit'>;
  result?: ScanResult;
}

/** An aggregate that has been requested. */
export interface Requested {
  /** The aggregate as a column of its scan's result. */
  readonly inScan: Expression;
  read(cells: Cells): readonly Value[];
}

/** Gathers what measures ask for into one scan for each scope, and hands back the answers. */
export class Planner {
  readonly derived: DerivedFields;
  #drafts = new Map<string, Draft>();

  constructor(
    readonly source: Source,
    /** The scope of the query itself, of which all others are variations. */
    readonly scope: Scope,
    readonly runtime: Runtime,
    /** Whether the scope is independent of the query's filters. */
    readonly isFixed = false,
  ) {
    this.derived = new DerivedFields(this);
  }

  /** A planner on the same source, whose requests are fetched apart from these or not at all. */
  fork(scope = this.scope, isFixed = this.isFixed): Planner {
    return new Planner(this.source, scope, this.runtime, isFixed);
  }

  /** How many scopes are waiting to be fetched. */
  get pending(): number {
    return this.#drafts.size;
  }

  /** Asks for the cells of a scope that have rows. They can be read after the next `fetch`. */
  cells(scope: Scope): () => Cells {
    const draft = this.#draftOf(scope);
    return () => {
      const { rowCount, columns } = draft.result!;
      const keys = scope.groups.map(({ expression }) =>
        Column.of(expression.type, columns[positionOf(expression, draft.groups)]!),
      );
      return Cells.of(rowCount, scope.groups, keys);
    };
  }

  /** Asks for an aggregate in a scope, which is computed once however often it is asked for. */
  aggregate(scope: Scope, unfiltered: Aggregate): Requested {
    const within = canonical(
      scope.filters.flatMap((filter) => (filter.inMeasure ? filter.condition : [])),
    );
    const aggregate =
      within.length > 0 ? { ...unfiltered, where: joinConditions('and', within) } : unfiltered;
    const draft = this.#draftOf(scope);
    if (positionOf(aggregate, draft.aggregates) < 0) draft.aggregates.push(aggregate);
    const position = draft.groups.length + positionOf(aggregate, draft.aggregates);
    const listed = this.cells(scope);
    return {
      inScan: outputOf(draft, position),
      read(cells) {
        const values = draft.result!.columns[position]!;
        const own = listed();
        return cells.isSame(own, scope.groups)
          ? values
          : pick(values, cells.locate(own, scope.groups));
      },
    };
  }

  /** One of a scope's groups as a column of its scan's result. */
  groupInScan(scope: Scope, group: Expression): Expression {
    const draft = this.#draftOf(scope);
    return outputOf(draft, positionOf(group, draft.groups));
  }

  /** Has the provider sort and cut the scan of a scope. No measure may need the cells it loses. */
  page(scope: Scope, page: Pick<Scan, 'orderBy' | 'limit'>): void {
    this.#draftOf(scope).page = page;
  }

  /** The scans that would answer the requests so far. */
  *scans(): Task<Scan[]> {
    const scans: Scan[] = [];
    for (const { where, groups, aggregates, page } of this.#drafts.values()) {
      const isEmpty = groups.length + aggregates.length === 0;
      const parts = { where, groups, aggregates: isEmpty ? [COUNT] : aggregates, ...page };
      scans.push(scanOf(this.source, yield* this.derived.substitute(parts)));
    }
    return scans;
  }

  /** Answers the requests so far. More can be made afterwards, for a further `fetch`. */
  *fetch(): Task<void> {
    for (const [key, draft] of this.#drafts) {
      if (draft.groups.length + draft.aggregates.length > 0) continue;
      // With no groups there is one cell, whatever the rows are.
      draft.result = { rowCount: 1, columns: [] };
      this.#drafts.delete(key);
    }
    const drafts = [...this.#drafts.values()];
    const results = yield* fetchScans(yield* this.scans(), this);
    drafts.forEach((draft, i) => (draft.result = results[i]!));
    this.#drafts = new Map();
  }

  #draftOf(scope: Scope): Draft {
    const groups = canonical(scope.groups.map((group) => group.expression));
    const where = canonical(
      scope.filters.flatMap((filter) => (filter.inMeasure ? [] : filter.condition)),
    );
    const key = [...groups, ...where].map(keyOf).join();
    let draft = this.#drafts.get(key);
    if (!draft) this.#drafts.set(key, (draft = { groups, where, aggregates: [] }));
    return draft;
  }
}

const COUNT: Aggregate = { aggregation: 'count' };

function positionOf(part: object, parts: readonly object[]): number {
  return parts.findIndex((other) => keyOf(other) === keyOf(part));
}
