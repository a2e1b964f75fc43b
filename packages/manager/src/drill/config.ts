import type { Granularity } from '@imkit/engine';

/**
 * What a drill level changes. Keys of a query, such as `source`, `measures` and `limit`, change the
 * query, and the rest reach the visual as its `options`.
 */
export type LevelOptions = Readonly<Record<string, unknown>>;

/** A level of a drill path that changes options too. */
export interface DrillLevel {
  /** A field, or a granularity on a time path. */
  readonly field: string;
  /** The options at this level. Those of the levels above carry on unless these replace them. */
  readonly default?: LevelOptions | undefined;
  /**
   * Further options, by the one value chosen at the level above. They can depend on the one value
   * of another filter too: `{ requires: { filter: 'country', France: { zoom: 4 } } }`.
   */
  readonly prevFilterValue?: Readonly<Record<string, LevelOptions | undefined>> | undefined;
  /** The source from this level down. It can also be one of the level's options. */
  readonly source?: string | undefined;
  /** Options for the map shape of the level above. */
  readonly prevShape?: LevelOptions | undefined;
  /** Map options that apply only on arriving at this level. */
  readonly onceOnDrill?: LevelOptions | undefined;
}

/** For each granularity, the length that a time window must exceed to get it, such as "3 months". */
export type Breakpoints = Readonly<Partial<Record<Granularity, string>>>;

/** Fields or granularities from the coarsest to the finest, `'AUTO'`, or breakpoints. */
export type DrillPath =
  | readonly (string | DrillLevel)[]
  | { readonly breakpoints: Breakpoints }
  // A config in a variable has `string` where it says 'AUTO'.
  | ('AUTO' | (string & {}));

/** The paths of one visual, by the position of their group from 1. */
export interface VisualDrill {
  /** A path for a group of `groupBy`. */
  readonly [group: `group${number}`]: DrillPath | undefined;
  /** A path for a group of `pivotBy`. */
  readonly [group: `colGroup${number}`]: DrillPath | undefined;
  readonly rows?: Readonly<Record<number, DrillPath>> | undefined;
  readonly columns?: Readonly<Record<number, DrillPath>> | undefined;
}

/** Drill paths by the id of their visual. */
export type DrillConfig = Readonly<Record<string, VisualDrill>>;
