import type { Query } from '@imkit/engine';
import type { StaticFilter } from '../filter/static-filters';
import type { StoredFilter } from '../filter/stored-filter';
import type { Following } from '../route/following';
import type { FilterRequirement } from '../rules/requirement';
import type { VisualActions } from './visual-actions';
import type { VisualState } from './visual-state';

// A visual's options hold a rule, and a rule's callback receives the visual, so they share a file.

/** The options for registering a visual. */
export interface VisualOptions<Q extends Query = Query> {
  /** Identifies the visual in rules, drill paths and links. It must be unique in a manager. */
  readonly id: string;
  /** The query before the dashboard's filters are added. Its own `filters` always apply. */
  readonly query: Q;
  /** Filters that always apply, and can block the dashboard's filters on the same fields. */
  readonly staticFilters?: readonly StaticFilter[] | undefined;
  /** The query does not run until at least one of these requirements is met. */
  readonly onlyWithFilters?: readonly FilterRequirement[] | undefined;
  /** The message to show while `onlyWithFilters` is not met. The default names the filters. */
  readonly onlyWithFiltersMsg?: string | undefined;
  /** The visual's own rule. The dashboard's rule for this visual overrides it key by key. */
  readonly defaultRule?: Rule | undefined;
  /** @internal Derives the query from another visual's. A change of `query` derives it again. */
  readonly follows?: Following | undefined;
  /** @internal The fields by which a row of a `select` query is selected, as a mark is by its groups. */
  readonly rowFields?: readonly string[] | undefined;
}

/** How one filter affects one visual. If neither property is true, the visual ignores it. */
export interface FilterConditions {
  /** The filter goes into the visual's query. */
  readonly execute?: boolean | undefined;
  /** The visual highlights the filter instead, with no query. */
  readonly client?: boolean | undefined;
}

/** How one visual sends and receives filters. */
export interface Rule {
  /** With false, no dashboard filter goes into the visual's query. The default is true. */
  readonly receive?: boolean | undefined;
  /** With false, a removed filter still applies to this visual. The default is true. */
  readonly remove?: boolean | undefined;
  /** With false, clicks and brushes on the visual do nothing. The default is true. */
  readonly trigger?: boolean | undefined;
  /**
   * Whether filters on the visual's groups are highlighted instead of queried. True highlights them
   * whoever sent them, and false queries even the visual's own. By default, only its own are
   * highlighted.
   */
  readonly clientFilters?: boolean | undefined;
  /**
   * The only fields, by name or label, whose filters go into the visual's query. It takes
   * precedence over `clientFilters`.
   */
  readonly serverFilters?: readonly string[] | undefined;
  /** Decides how each filter affects the visual, overriding `clientFilters` and `serverFilters`. */
  readonly filterConditions?:
    ((filter: StoredFilter, visual: Visual) => FilterConditions) | undefined;
}

/** Rules by the id of their visual. */
export type Rules = Readonly<Record<string, Rule>>;

/**
 * Decides when a visual runs the query of a drag step. It returns true if it will call `catchUp`
 * later, and false to have the query run now. `catchUp` runs only the newest step's query.
 */
export type LoadScheduler = (catchUp: () => void) => boolean;

/** A registered visual: its state, its actions and its lifecycle. */
export interface Visual extends VisualActions {
  readonly id: string;
  readonly getState: () => VisualState;
  /** Calls the listener when the state changes. Returns a function that unsubscribes. */
  readonly subscribe: (listener: (state: VisualState) => void) => () => void;
  /** The enabled filters that are neither in this visual's query nor highlighted by it. */
  readonly getIgnoredFilters: () => readonly StoredFilter[];
  /** Replaces the options. It does nothing if they equal the current ones. */
  readonly update: (options: Omit<VisualOptions, 'id'>) => void;
  /**
   * Stops queries and tile prefetches for the visual, for example while it is off screen. Filters
   * are still routed to it.
   */
  readonly pause: () => void;
  /** Ends a pause, and runs the query if one was deferred. */
  readonly resume: () => void;
  /** @internal The effective query with its latest functions, which `getState` may lack. */
  readonly getRoutedQuery: () => Query | undefined;
  /** @internal Lets a scheduler postpone the visual's queries during drags. */
  readonly setScheduler: (scheduler: LoadScheduler) => void;
  /** @internal Adds the visual to the dashboard, after `createVisual` or `unregister`. */
  readonly register: () => void;
  /** Removes the visual from the dashboard. The filters that it sent stay. */
  readonly unregister: () => void;
}
