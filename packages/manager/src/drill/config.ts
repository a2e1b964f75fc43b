import type { Granularity } from '@imkit/engine';

/**
 * The options of a drill level. Query keys, such as `source`, `measures` and `limit`, override the
 * visual's query. Other keys are passed to the visual as `options`.
 */
export type LevelOptions = Readonly<Record<string, unknown>>;

/** A level of a drill path, with options that apply there. */
export interface DrillLevel {
  /** A field, or a granularity on a time path. */
  readonly field: string;
  /** The options at this level, merged over those of the levels above. */
  readonly default?: LevelOptions | undefined;
  /**
   * Extra options, keyed by the value selected at the level above, if exactly one is. Within them,
   * `requires` adds options keyed by the single value of another filter:
   * `{ requires: { filter: 'country', France: { zoom: 4 } } }`.
   */
  readonly prevFilterValue?: Readonly<Record<string, LevelOptions | undefined>> | undefined;
  /** The source for this level and those below. It can also be set in the level's options. */
  readonly source?: string | undefined;
  /** Options for the map shape of the level above. */
  readonly prevShape?: LevelOptions | undefined;
  /** Map options that apply only on arriving at this level. */
  readonly onceOnDrill?: LevelOptions | undefined;
}

/** For each granularity, the length that a time window must exceed to get it, such as "3 months". */
export type Breakpoints = Readonly<Partial<Record<Granularity, string>>>;

/**
 * A drill path: fields or granularities from coarsest to finest, such as `['state', 'city']`. With
 * `'AUTO'` or `{ breakpoints }`, the length of the filtered time window picks the granularity.
 */
export type DrillPath =
  | readonly (string | DrillLevel)[]
  | { readonly breakpoints: Breakpoints }
  // TypeScript widens 'AUTO' to `string` when the config is stored in a variable.
  | ('AUTO' | (string & {}));

/** The drill paths of one visual, keyed by the 1-based position of their group, as in `group1`. */
export interface VisualDrill {
  /** A path for a group of `groupBy`. */
  readonly [group: `group${number}`]: DrillPath | undefined;
  /** A path for a group of `pivotBy`. */
  readonly [group: `colGroup${number}`]: DrillPath | undefined;
  /** Paths for `groupBy` by position: `rows: { 1: path }` is the same as `group1: path`. */
  readonly rows?: Readonly<Record<number, DrillPath>> | undefined;
  /** Paths for `pivotBy` by position: `columns: { 1: path }` is the same as `colGroup1: path`. */
  readonly columns?: Readonly<Record<number, DrillPath>> | undefined;
}

/** Drill paths by the id of their visual. */
export type DrillConfig = Readonly<Record<string, VisualDrill>>;
