import type { Query, Result, Row, Value, ValueInput } from '@imkit/engine';
import type { DrillState } from '../drill/position';
import type { StaticFilter } from '../filter/static-filters';
import type { StoredFilter } from '../filter/stored-filter';
import type { FilterRequirement } from '../rules/requirement';
import type { Rule } from '../rules/rule';

/** What makes a visual. */
export interface VisualOptions<Q extends Query = Query> {
  /** The name by which rules, drill paths and links know the visual. It is unique in a manager. */
  readonly id: string;
  /** What the visual shows with no filter. The query's own `filters` always apply. */
  readonly query: Q;
  /** Filters that always apply, and that can shut out the manager's filters on their fields. */
  readonly staticFilters?: readonly StaticFilter[] | undefined;
  /** No query runs until one of these holds. */
  readonly onlyWithFilters?: readonly FilterRequirement[] | undefined;
  /** What to show until then. */
  readonly onlyWithFiltersMsg?: string | undefined;
  /** How the visual sends and receives filters, as far as the dashboard's rule does not say. */
  readonly defaultRule?: Rule | undefined;
}

/** All that it takes to draw a visual. It is the same object until something in it changes. */
export interface VisualState<ResultRow = Row> {
  /** It is `blocked` while `onlyWithFilters` does not hold, and `paused` while it puts off a query. */
  readonly status: 'loading' | 'ready' | 'error' | 'blocked' | 'paused';
  /** The last result stays while the next one loads. */
  readonly result: Result<ResultRow> | undefined;
  /** The result that went out of date in a pause, until the next. It is not for showing. */
  readonly staleResult: Result<ResultRow> | undefined;
  /** The effective query, after drill and filters. */
  readonly query: Query;
  readonly error: Error | undefined;
  /** What a blocked visual waits for. */
  readonly message: string | undefined;
  /** The filters that the visual highlights instead of querying. */
  readonly selection: readonly StoredFilter[];
  /** Whether there is a selection and the row passes it. */
  readonly isSelected: (row: ResultRow | Row) => boolean;
  /** The one range `[from, to)` that is selected on the first group, to draw as a brush. */
  readonly range: readonly [Value, Value] | undefined;
  /** The same on the second group, for a brush that is a rectangle. */
  readonly secondRange: readonly [Value, Value] | undefined;
  /** What the drill level changes. A visual lays these over its props. */
  readonly options: Readonly<Record<string, unknown>>;
  /** Where the visual is on its drill paths, if it has any. */
  readonly drill: DrillState | undefined;
}

/** How a mark was clicked. */
export interface SelectOptions {
  /** Adds the mark to the selection or takes it out, as with Shift, Ctrl or Cmd held. */
  readonly additive?: boolean | undefined;
}

/** Which part of a drag a brush is, and what else it selects. */
export interface BrushOptions {
  /** The pointer is still down. End the drag with a call that leaves this out. */
  readonly dragging?: boolean | undefined;
  /** A range on the second group, set in the same change. Null clears it. */
  readonly second?: readonly [ValueInput, ValueInput] | null | undefined;
}

/**
 * What a user can do to a visual. The promises resolve when the affected visuals have their data,
 * and a visual's failure does not reject them.
 */
export interface VisualActions<ResultRow = Row> {
  /**
   * Clicks the mark of a result row. A row with only some of the groups filters by those. A list of
   * rows becomes the selection in one change, and an empty list clears it.
   */
  readonly select: (
    row: ResultRow | Row | readonly (ResultRow | Row)[],
    options?: SelectOptions,
  ) => Promise<void>;
  /** Selects exactly `[from, to)` on the first group. Null clears it. */
  readonly brush: (
    range: readonly [ValueInput, ValueInput] | null,
    options?: BrushOptions,
  ) => Promise<void>;
  /** Goes up to a level, by default the one above. `group` picks one of several paths. */
  readonly drillUp: (level?: number, group?: string) => Promise<void>;
  /** Says that the pointer or focus entered, so that tiles are fetched for the other visuals. */
  readonly prepare: () => Promise<void>;
  /** Runs the query again. */
  readonly retry: () => Promise<void>;
}

/** A visual's handle on the manager. */
export interface Visual extends VisualActions {
  readonly id: string;
  readonly getState: () => VisualState;
  /** Calls the listener when the state changes. Returns a function to stop. */
  readonly subscribe: (listener: (state: VisualState) => void) => () => void;
  /** The enabled filters that neither narrow nor highlight this visual. */
  readonly getIgnoredFilters: () => readonly StoredFilter[];
  /** Replaces the options. Equal ones do nothing. */
  readonly update: (options: Omit<VisualOptions, 'id'>) => void;
  /** Runs no query and gets no tiles from now on, as when it is off screen. Filters still reach it. */
  readonly pause: () => void;
  /** Ends a pause, and loads what the filters have made of the visual meanwhile. */
  readonly resume: () => void;
  /** @internal Joins the dashboard, after `createVisual` or `unregister`. */
  readonly register: () => void;
  /** Leaves the dashboard. The filters that it sent stay. */
  readonly unregister: () => void;
}
