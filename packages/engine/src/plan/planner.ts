import { fetchScans } from '../fetch/fetch-scans';
import type { MeasureNode } from '../language/measure/node';
import type { Value } from '../language/value/value';
import { storeOf } from '../model/joins/store-scan';
import type { Runtime } from '../model/runtime';
import { scanOf, sourceUnder } from '../model/scan-of';
import type { Source, Store } from '../model/source';
import { concurrently, type Task } from '../scan/async/task';
import { Column } from '../scan/columns/column';
import { pick } from '../scan/columns/sort-rows';
import type { Expression } from '../scan/expression';
import { aggregatedLists, testsElement } from '../scan/lists';
import { outputOf, type Aggregate, type Scan, type ScanResult } from '../scan/scan';
import {
  canonical,
  joinConditions,
  keyOf,
  indexOfPart,
  testsOf,
  type ScanParts,
} from '../scan/walk';
import { Cells } from './cells';
import { DerivedFields, type ReadableMeasure } from './derived-fields';
import { promoteMeasureFilters, withoutMeasureFilters, type Scope } from './scope';
import { keyOfSlices, resolveSlices, type Slice } from './slice';

/** A scan that is still collecting aggregate requests. */
interface PendingScan extends ScanParts {
  readonly aggregates: Aggregate[];
  page?: Pick<Scan, 'orderBy' | 'limit'>;
  runtime?: Runtime | undefined;
  /** The joined table whose rows are aggregated, if not the source's own. See `StoreOptions`. */
  readonly targetStore: Store | undefined;
  result?: ScanResult;
  /**
   * Functions that extend the scan's cells, such as with cells that have rows on another branch.
   */
  cellExtenders?: ((cells: Cells) => Cells)[];
  readonly slices: readonly Slice[];
}

/** Additional work that is fetched in the same round as the planner's scans. */
export interface DeferredFetch {
  fetch(): Task<void>;
}

/** A handle on a requested aggregate, which can be read after the next `fetch`. */
export interface AggregateHandle {
  /** The aggregate as a column of its scan's result. */
  readonly scanExpression: Expression;
  read(cells: Cells): readonly Value[];
}

/** The inputs of a planner. */
export interface PlannerOptions {
  readonly source: Source;
  /** The query's own scope. Measures derive all other scopes from it. */
  readonly scope: Scope;
  readonly runtime: Runtime;
  /** Plans the measure behind a derived field. It is passed in because measures import the planner. */
  readonly planMeasure: (
    node: MeasureNode,
    errorSubject: string,
    planner: Planner,
  ) => ReadableMeasure;
  /** Finds the slices that a scope's scan must be restricted to. It is passed in for the same reason. */
  readonly slicesOf: (scope: Scope, planner: Planner) => Slice[];
  /** The slicing levels, whose members are never added up. */
  readonly slicedFields: readonly string[];
  /** Collects the warnings of the query's measures. */
  readonly warnings: Set<string>;
  /** Whether the scope is independent of the query's filters, so that no tile would help. */
  readonly ignoresFilters?: boolean;
  /** The derived fields that are being resolved by the planners above this one, outermost first. */
  readonly resolving?: readonly string[];
}

/** Collects the aggregates that measures request into one scan for each scope, and fetches those. */
export class Planner {
  readonly source: Source;
  readonly scope: Scope;
  readonly runtime: Runtime;
  readonly derived: DerivedFields;
  readonly slicedFields: readonly string[];
  readonly warnings: Set<string>;
  readonly #options: PlannerOptions;
  #round = 0;
  #pendingScans = new Map<string, PendingScan>();
  #deferred = new Map<string, DeferredFetch>();

  constructor(options: PlannerOptions) {
    this.#options = options;
    this.source = options.source;
    this.scope = options.scope;
    this.runtime = options.runtime;
    this.slicedFields = options.slicedFields;
    this.warnings = options.warnings;
    this.derived = new DerivedFields(options, (node, errorSubject, changes) => {
      const planner = this.fork(changes);
      const measure = options.planMeasure(node, errorSubject, planner);
      return { measure, cells: planner.cells(planner.scope), fetch: () => planner.fetch() };
    });
  }

  /**
   * A new planner with some options changed. Its requests are fetched separately, or not at all.
   */
  fork(changes: Partial<PlannerOptions> = {}): Planner {
    return new Planner({ ...this.#options, ...changes });
  }

  /** The number of scans and deferred fetches that the next `fetch` will run. */
  get pending(): number {
    return this.#pendingScans.size + this.#deferred.size;
  }

  /** The number of fetches that have completed. A request can be read once this has increased. */
  get round(): number {
    return this.#round;
  }

  /** The slices that a scan of a scope must be restricted to. */
  slicesOf(scope: Scope): Slice[] {
    return this.slicedFields.length > 0 ? this.#options.slicesOf(scope, this) : [];
  }

  /** Requests the cells of a scope that have rows. Call the returned function after `fetch`. */
  cells(scope: Scope): () => Cells {
    const pendingScan = this.#pendingScanOf(scope);
    const listCells = this.#cellsOf(pendingScan, scope);
    return () => {
      const extenders = pendingScan.cellExtenders ?? [];
      // An extender may list this same scan, as an unfiltered offset does. It gets the plain cells.
      pendingScan.cellExtenders = [];
      try {
        return extenders.reduce((cells, add) => add(cells), listCells());
      } finally {
        pendingScan.cellExtenders = extenders;
      }
    };
  }

  /** Registers a function that extends what `cells` returns for a scope. */
  addCells(scope: Scope, add: (cells: Cells) => Cells): void {
    (this.#pendingScanOf(scope).cellExtenders ??= []).push(add);
  }

  /** Registers work for the next `fetch`. Calls with the same key share one instance. */
  defer<Work extends DeferredFetch>(key: string, create: () => Work): Work {
    if (!this.#deferred.has(key)) this.#deferred.set(key, create());
    return this.#deferred.get(key) as Work;
  }

  #cellsOf(pendingScan: PendingScan, scope: Scope): () => Cells {
    return () => {
      const { rowCount, columns } = pendingScan.result!;
      const keys = scope.groups.map(({ expression }) =>
        Column.of(expression.type, columns[indexOfPart(expression, pendingScan.groups)]!),
      );
      return Cells.of(rowCount, scope.groups, keys);
    };
  }

  /** Requests an aggregate in a scope. Equal requests share one column of one scan. */
  aggregate(requestedScope: Scope, requested: Aggregate): AggregateHandle {
    const targetStore = storeOf(this.source, requested.of ? [requested.of] : []);
    // A measure's filter on one side of a store join determines which rows of the other side exist,
    // and one on a slicing level determines the slice. Either must apply to the whole scan.
    const needsOwnScan =
      (this.source.stores.size > 0 && this.#crossesStores(requestedScope, targetStore)) ||
      this.#changesSlice(requestedScope) ||
      requestedScope.filters.some(
        ({ inMeasure, condition }) => inMeasure && testsElement(condition),
      );
    const scope = needsOwnScan ? promoteMeasureFilters(requestedScope) : requestedScope;
    const measureConditions = canonical(
      scope.filters.flatMap((filter) => (filter.inMeasure ? filter.condition : [])),
    );
    const aggregate =
      measureConditions.length > 0
        ? { ...requested, where: joinConditions('and', measureConditions) }
        : requested;
    const pendingScan = this.#pendingScanOf(scope, targetStore, aggregatedLists([aggregate]));
    if (indexOfPart(aggregate, pendingScan.aggregates) < 0) pendingScan.aggregates.push(aggregate);
    const position = pendingScan.groups.length + indexOfPart(aggregate, pendingScan.aggregates);
    const listCells = this.#cellsOf(pendingScan, scope);
    const read = (cells: Cells): readonly Value[] => {
      const values = pendingScan.result!.columns[position]!;
      const scanCells = listCells();
      return cells.isSame(scanCells, scope.groups)
        ? values
        : pick(values, cells.locate(scanCells, scope.groups));
    };
    const countMayBeMissing =
      (targetStore !== undefined || scope !== requestedScope) &&
      aggregate.aggregation.startsWith('count');
    return {
      scanExpression: outputOf(pendingScan, position),
      read: countMayBeMissing ? this.#withZeroCounts(read, requestedScope) : read,
    };
  }

  /**
   * Makes a count 0 rather than null in a cell that has rows, none of which matches a store row.
   */
  #withZeroCounts(read: AggregateHandle['read'], scope: Scope): AggregateHandle['read'] {
    const listCells = this.#cellsOf(this.#pendingScanOf(scope), scope);
    return (cells) => {
      const cellsWithRows = listCells();
      const positions = cells.locate(cellsWithRows, scope.groups);
      return read(cells).map(
        (count, cell) => count ?? (positions[cell]! < cellsWithRows.count ? 0 : null),
      );
    };
  }

  /** One of a scope's groups as a column of its scan's result. */
  groupOutput(scope: Scope, group: Expression): Expression {
    const pendingScan = this.#pendingScanOf(scope);
    return outputOf(pendingScan, indexOfPart(group, pendingScan.groups));
  }

  /**
   * Pushes a sort and limit down into a scope's scan. No measure may need the cells that it drops.
   * A planner with no other scan may give a `runtime` that chooses the page's rows itself.
   */
  page(scope: Scope, page: Pick<Scan, 'orderBy' | 'limit'>, runtime?: Runtime): void {
    Object.assign(this.#pendingScanOf(scope), { page, runtime });
  }

  /** Builds the scans for the requests so far. */
  *scans(): Task<Scan[]> {
    const scans: Scan[] = [];
    const pendingScans = [...this.#pendingScans.values()];
    const sliceConditions = yield* resolveSlices(pendingScans.flatMap(({ slices }) => slices));
    for (const { groups, aggregates, page, targetStore, slices, ...filtered } of pendingScans) {
      const where = [...filtered.where, ...slices.map(({ key }) => sliceConditions.get(key)!)];
      // A scan needs at least one output.
      const isEmpty = groups.length + aggregates.length === 0;
      const parts = { where, groups, aggregates: isEmpty ? [COUNT] : aggregates, ...page };
      const source = yield* sourceUnder(this.source, where);
      scans.push(scanOf(source, yield* this.derived.substitute(parts), targetStore));
    }
    return scans;
  }

  /** Fetches all pending requests. Further requests can be made afterwards, for another `fetch`. */
  *fetch(): Task<void> {
    for (const [key, pendingScan] of this.#pendingScans) {
      if (pendingScan.groups.length + pendingScan.aggregates.length > 0) continue;
      // With no groups or aggregates there is always exactly one cell, so no scan is needed.
      pendingScan.result = { rowCount: 1, columns: [] };
      this.#pendingScans.delete(key);
    }
    const pendingScans = [...this.#pendingScans.values()];
    const deferred = Array.from(this.#deferred.values(), (work) => work.fetch());
    yield* concurrently([this.#fetchPending(pendingScans, yield* this.scans()), ...deferred]);
    this.#pendingScans = new Map();
    this.#deferred = new Map();
    this.#round++;
  }

  *#fetchPending(pendingScans: readonly PendingScan[], scans: readonly Scan[]): Task<void> {
    const results = yield* fetchScans(
      scans,
      this.source,
      pendingScans[0]?.runtime ?? this.runtime,
      this.#options.ignoresFilters ?? false,
    );
    pendingScans.forEach((pendingScan, i) => (pendingScan.result = results[i]!));
  }

  #changesSlice(scope: Scope): boolean {
    if (this.slicedFields.length === 0) return false;
    return (
      keyOfSlices(this.slicesOf(scope)) !== keyOfSlices(this.slicesOf(withoutMeasureFilters(scope)))
    );
  }

  #crossesStores({ filters }: Scope, targetStore: Store | undefined): boolean {
    return filters.some(
      ({ inMeasure, condition, fields }) =>
        inMeasure &&
        (fields.some((field) => this.source.fields.get(field)?.derived) ||
          storeOf(
            this.source,
            testsOf(condition).map((test) => test.of),
          ) !== targetStore),
    );
  }

  /**
   * Finds or creates a scope's scan. Aggregates of a store and of the source need separate scans,
   * as do those of the elements of `lists`, which repeat the rows.
   */
  #pendingScanOf(
    scope: Scope,
    targetStore?: Store,
    lists: readonly Expression[] = [],
  ): PendingScan {
    const groups = canonical(scope.groups.map((group) => group.expression));
    const shared = withoutMeasureFilters(scope);
    const where = canonical(shared.filters.map(({ condition }) => condition));
    const slices = this.slicesOf(shared);
    const key =
      [targetStore?.joins[0].as ?? '', ...lists, '', ...groups, ...where].map(keyOf).join() +
      keyOfSlices(slices);
    let pendingScan = this.#pendingScans.get(key);
    if (!pendingScan)
      this.#pendingScans.set(
        key,
        (pendingScan = { groups, where, aggregates: [], targetStore, slices }),
      );
    return pendingScan;
  }
}

const COUNT: Aggregate = { aggregation: 'count' };
