import type { Filter, Group, Query, Source, Value } from '@imkit/engine';
import type { Filters, StoredFilter } from '../filter/stored-filter';
import type { SourceReader } from '../sources';
import type { LevelOptions } from './config';

/** A step on the way down a drill path. Pass its `level` to `drillUp` to return there. */
export interface Breadcrumb {
  readonly level: number;
  /** "All" at the top, and below it what was chosen to get there. */
  readonly label: string;
  /** The values of the filter that leads to this level. The top has none. */
  readonly values: readonly Value[];
  /** The options in force at this level of a path of fields, if it has any. */
  readonly options?: LevelOptions;
}

/** Where a visual is on one drill path. */
export interface PathState {
  /** The group that the path is for: `group1`, `colGroup1` and so on. */
  readonly group: string;
  /** The position in `path`, from 0 at the top. */
  readonly level: number;
  /** The fields or granularities of the levels. */
  readonly path: readonly string[];
  /** One for each level down to the current one. */
  readonly breadcrumbs: readonly Breadcrumb[];
}

/** Where a visual is on the first path that it has gone down, or else on its first path. */
export interface DrillState extends PathState {
  /** The same for each of the visual's paths. */
  readonly paths: readonly PathState[];
}

/** A stored filter, and what it says in the terms of one source. */
export interface Reaching {
  readonly stored: StoredFilter;
  readonly local: Filter;
}

/** What following a path needs to know. */
export interface DrillContext {
  readonly id: string;
  /** The visual's own query. */
  readonly query: Query;
  readonly sources: SourceReader;
  readonly filters: Filters;
  /** The filters that the visual's rule lets into a query on a source. */
  filtersOn(source: Source): readonly Reaching[];
}

/** The place on a path to which the filters lead. */
export interface Position {
  readonly state: PathState;
  /** What the visual groups by there. */
  readonly group: Group;
  readonly options: LevelOptions;
  /** The field whose filters zoom the visual in, although it still groups by it. */
  readonly zoomed?: string;
  /** The time around a selection at the last level, which the visual goes on showing. */
  readonly surroundings?: Filter;
  /** The filters after going up to a level. */
  up(level: number, filters: Filters): Filters;
  /** Whether a filter is left over from an earlier visit to the levels below. */
  isLeftOver?(filter: StoredFilter): boolean;
}

/** The first breadcrumb of every path. */
export const TOP: Breadcrumb = { level: 0, label: 'All', values: [] };
