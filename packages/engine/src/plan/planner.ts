import { fetchScans } from '../fetch/fetch-scans';
import type { MeasureNode } from '../language/measure/node';
import type { Value } from '../language/value/value';
import { homeOf } from '../model/joins/store-scan';
import type { Runtime } from '../model/runtime';
import { scanOf } from '../model/scan-of';
import type { Source, Store } from '../model/source';
import { together, type Task } from '../scan/async/task';
import { Column } from '../scan/columns/column';
import { pick } from '../scan/columns/sort-rows';
import type { Expression } from '../scan/expression';
import { outputOf, type Aggregate, type Scan, type ScanResult } from '../scan/scan';
import {
  canonical,
  joinConditions,
  keyOf,
  positionOf,
  testsOf,
  type ScanParts,
} from '../scan/walk';
import { Cells } from './cells';
import { DerivedFields, type ReadableMeasure } from './derived-fields';
import { narrowed, type Scope } from './scope';

/** A scan that is still taking requests. */
interface Draft extends ScanParts {
  readonly aggregates: Aggregate[];
  page?: Pick<Scan, 'orderBy' | 'limit'>;
  readonly home: Store | undefined;
  result?: ScanResult;
  /** Each adds cells that have rows elsewhere. */
  additions?: ((cells: Cells) => Cells)[];
}

/** Work other than a scope's scan, which is done in the same round as those. */
export interface Deferred {
  fetch(): Task<void>;
}

/** An aggregate that has been requested. */
export interface Requested {
  /** The aggregate as a column of its scan's result. */
  readonly inScan: Expression;
  read(cells: Cells): readonly Value[];
}

/** What a planner plans against. */
export interface PlannerOptions {
  readonly source: Source;
  /** The scope of the query itself, of which all others are variations. */
  readonly scope: Scope;
  readonly runtime: Runtime;
  /** Plans the measure behind a derived field. It is passed in because measures import the planner. */
  readonly planMeasure: (node: MeasureNode, owner: string, planner: Planner) => ReadableMeasure;
  /** Whether the scope is independent of the query's filters, so that no tile would help. */
  readonly isFixed?: boolean;
  /** The derived fields that are being resolved by the planners above this one, outermost first. */
  readonly resolving?: readonly string[];
}

/** Collects the aggregates that measures request into one scan for each scope, and fetches those. */
export class Planner {
  readonly source: Source;
  readonly scope: Scope;
  readonly runtime: Runtime;
  readonly derived: DerivedFields;
  readonly #options: PlannerOptions;
  #drafts = new Map<string, Draft>();
  #deferred = new Map<string, Deferred>();

  constructor(options: PlannerOptions) {
    this.#options = options;
    this.source = options.source;
    this.scope = options.scope;
    this.runtime = options.runtime;
    this.derived = new DerivedFields(options, (node, owner, changes) => {
      const planner = this.fork(changes);
      const measure = options.planMeasure(node, owner, planner);
      return { measure, cells: planner.cells(planner.scope), fetch: () => planner.fetch() };
    });
  }

  /** A planner with some options changed, whose requests are fetched separately or not at all. */
  fork(changes: Partial<PlannerOptions> = {}): Planner {
    return new Planner({ ...this.#options, ...changes });
  }

  /** How many scopes are waiting to be fetched. */
  get pending(): number {
    return this.#drafts.size + this.#deferred.size;
  }

  /** Asks for the cells of a scope that have rows. They can be read after the next `fetch`. */
  cells(scope: Scope): () => Cells {
    const draft = this.#draftOf(scope);
    const listed = this.#cellsOf(draft, scope);
    return () => (draft.additions ?? []).reduce((cells, add) => add(cells), listed());
  }

  /** Has `cells` give more of a scope than those that have rows in this planner's source. */
  addCells(scope: Scope, add: (cells: Cells) => Cells): void {
    (this.#draftOf(scope).additions ??= []).push(add);
  }

  /** Asks for work to be done at the next `fetch`, once for each key. */
  defer<Work extends Deferred>(key: string, create: () => Work): Work {
    if (!this.#deferred.has(key)) this.#deferred.set(key, create());
    return this.#deferred.get(key) as Work;
  }

  #cellsOf(draft: Draft, scope: Scope): () => Cells {
    return () => {
      const { rowCount, columns } = draft.result!;
      const keys = scope.groups.map(({ expression }) =>
        Column.of(expression.type, columns[positionOf(expression, draft.groups)]!),
      );
      return Cells.of(rowCount, scope.groups, keys);
    };
  }

  /** Asks for an aggregate in a scope, which is computed once however often it is asked for. */
  aggregate(asked: Scope, unfiltered: Aggregate): Requested {
    const home = homeOf(this.source, unfiltered.of ? [unfiltered.of] : []);
    // A filter on one side of a joined store decides which rows of the other side there are at all.
    const scope =
      this.source.stores.size > 0 && this.#crossesStores(asked, home) ? narrowed(asked) : asked;
    const within = canonical(
      scope.filters.flatMap((filter) => (filter.inMeasure ? filter.condition : [])),
    );
    const aggregate =
      within.length > 0 ? { ...unfiltered, where: joinConditions('and', within) } : unfiltered;
    const draft = this.#draftOf(scope, home);
    if (positionOf(aggregate, draft.aggregates) < 0) draft.aggregates.push(aggregate);
    const position = draft.groups.length + positionOf(aggregate, draft.aggregates);
    const listed = this.#cellsOf(draft, scope);
    const read = (cells: Cells): readonly Value[] => {
      const values = draft.result!.columns[position]!;
      const own = listed();
      return cells.isSame(own, scope.groups)
        ? values
        : pick(values, cells.locate(own, scope.groups));
    };
    const losesCells =
      (home !== undefined || scope !== asked) && aggregate.aggregation.startsWith('count');
    return {
      inScan: outputOf(draft, position),
      read: losesCells ? this.#orZero(read, asked) : read,
    };
  }

  /** A count is 0 in a cell that has rows, even if none of them meets a row of a store. */
  #orZero(read: Requested['read'], scope: Scope): Requested['read'] {
    const listed = this.#cellsOf(this.#draftOf(scope), scope);
    return (cells) => {
      const filled = listed();
      const positions = cells.locate(filled, scope.groups);
      return read(cells).map(
        (count, cell) => count ?? (positions[cell]! < filled.count ? 0 : null),
      );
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
    for (const { where, groups, aggregates, page, home } of this.#drafts.values()) {
      const isEmpty = groups.length + aggregates.length === 0;
      const parts = { where, groups, aggregates: isEmpty ? [COUNT] : aggregates, ...page };
      scans.push(scanOf(this.source, yield* this.derived.substitute(parts), home));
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
    const deferred = Array.from(this.#deferred.values(), (work) => work.fetch());
    yield* together([this.#fill(drafts, yield* this.scans()), ...deferred]);
    this.#drafts = new Map();
    this.#deferred = new Map();
  }

  *#fill(drafts: readonly Draft[], scans: readonly Scan[]): Task<void> {
    const results = yield* fetchScans(
      scans,
      this.source,
      this.runtime,
      this.#options.isFixed ?? false,
    );
    drafts.forEach((draft, i) => (draft.result = results[i]!));
  }

  #crossesStores({ filters }: Scope, home: Store | undefined): boolean {
    return filters.some(
      ({ inMeasure, condition, fields }) =>
        inMeasure &&
        (fields.some((field) => this.source.fields.get(field)?.derived) ||
          homeOf(
            this.source,
            testsOf(condition).map((test) => test.of),
          ) !== home),
    );
  }

  /** Aggregates of a store's rows and of the source's own cannot share a scan. */
  #draftOf(scope: Scope, home?: Store): Draft {
    const groups = canonical(scope.groups.map((group) => group.expression));
    const where = canonical(
      scope.filters.flatMap((filter) => (filter.inMeasure ? [] : filter.condition)),
    );
    const key = [home?.joins[0].as ?? '', ...groups, ...where].map(keyOf).join();
    let draft = this.#drafts.get(key);
    if (!draft) this.#drafts.set(key, (draft = { groups, where, aggregates: [], home }));
    return draft;
  }
}

const COUNT: Aggregate = { aggregation: 'count' };
