import type { Filter, Group, Query, Source, Value } from '@imkit/engine';
import type { MappedFilter } from '../filter/cross-source';
import type { Filters } from '../filter/stored-filter';
import type { SourceReader } from '../source-resolver';
import type { LevelOptions } from './config';

/** One level of a drill path's trail. Pass its `level` to `drillUp` to return there. */
export interface Breadcrumb {
  readonly level: number;
  /** "All" at the top level. Below it, the selected values that led to this level, as text. */
  readonly label: string;
  /** The values of the filter that leads to this level. The top has none. */
  readonly values: readonly Value[];
  /** The options that apply at this level of a path of fields, if it has any. */
  readonly options?: LevelOptions;
}

/** A visual's position on one drill path. */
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

/** A visual's position on the first path that it has drilled into, or else on its first path. */
export interface DrillState extends PathState {
  /** The position on each of the visual's paths. */
  readonly paths: readonly PathState[];
}

/** The inputs for resolving a drill path. */
export interface DrillContext {
  readonly id: string;
  /** The visual's own query. */
  readonly query: Query;
  readonly sources: SourceReader;
  readonly filters: Filters;
  /** The filters that the visual's rule allows in a query on a source. */
  filtersOn(source: Source): readonly MappedFilter[];
}

/** The level of a drill path that the filters lead to. */
export interface DrillPosition {
  readonly state: PathState;
  /** The group that the visual uses at this level. */
  readonly group: Group;
  readonly options: LevelOptions;
  /** On a path of fields, the filter that selects from each level above this one. */
  readonly selected?: readonly MappedFilter[];
  /** On a path of fields, the level that set each of the options. */
  readonly optionLevels?: Readonly<Record<string, number>>;
  /** A grouped time field whose filters go into the query, to zoom in, instead of highlighting. */
  readonly zoomedField?: string;
  /** At the last level, the time range around the selection, which the visual keeps showing. */
  readonly enclosingRange?: Filter;
  /** Returns the filters after drilling up to a level. */
  filtersAtLevel(level: number, filters: Filters): Filters;
}

/** The first breadcrumb of every path. */
export const ROOT_BREADCRUMB: Breadcrumb = { level: 0, label: 'All', values: [] };
