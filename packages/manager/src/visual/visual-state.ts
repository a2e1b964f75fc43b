import type { Query, Result, Row, Value } from '@imkit/engine';
import type { DrillState } from '../drill/position';
import type { StoredFilter } from '../filter/stored-filter';

/** Everything needed to draw a visual. The object keeps its identity until a property changes. */
export interface VisualState<ResultRow = Row> {
  /**
   * `blocked` means that `onlyWithFilters` is not met. `paused` means that a query is deferred
   * until the visual resumes.
   */
  readonly status: 'loading' | 'ready' | 'error' | 'blocked' | 'paused';
  /** The latest result. The previous one is kept while the next one loads. */
  readonly result: Result<ResultRow> | undefined;
  /**
   * The result that became outdated while the visual was paused, until a new one arrives. Do not
   * display it.
   */
  readonly staleResult: Result<ResultRow> | undefined;
  /** The effective query, after drill and filters. */
  readonly query: Query;
  readonly error: Error | undefined;
  /** While the status is `blocked`, a message that says which filters are required. */
  readonly message: string | undefined;
  /** The filters that the visual shows as highlighted marks instead of adding to its query. */
  readonly selection: readonly StoredFilter[];
  /** Whether a row matches the selection. It is false for every row when nothing is selected. */
  readonly isSelected: (row: ResultRow | Row) => boolean;
  /**
   * The range `[from, to)` to draw as a brush, if a single range is selected on the first group.
   */
  readonly range: readonly [Value, Value] | undefined;
  /** Like `range`, for the second group of a rectangular brush. */
  readonly secondRange: readonly [Value, Value] | undefined;
  /** The options of the current drill level. A visual merges them over its props. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The visual's position on its drill paths, or undefined if it has none. */
  readonly drill: DrillState | undefined;
  /**
   * Set while the query of a drag step waits for the visual's `LoadScheduler`.
   * @internal
   */
  readonly isBehind?: true | undefined;
}
