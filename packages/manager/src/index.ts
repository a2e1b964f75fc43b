export type { EventName, ManagerListener, ManagerEvent, FilterNotice } from './change/events';
export type {
  Breakpoints,
  DrillConfig,
  DrillLevel,
  DrillPath,
  LevelOptions,
  VisualDrill,
} from './drill/config';
export type { Breadcrumb, DrillState, PathState } from './drill/position';
export type { RemoveOptions, VisualFilters } from './filter-api';
export { describeFilter, type DescribableFilter, type FilterText } from './filter/describe-filter';
export type { FilterRef } from './filter/edit-filter';
export type { StaticFilter } from './filter/static-filters';
export { isNamed, isPick, type NewFilter, type StoredFilter } from './filter/stored-filter';
export { LatestFunctions, type FunctionCall, type FunctionsByPath } from './latest-functions';
export { createInteractionManager, InteractionManager, type ManagerState } from './manager';
export type { ManagerOptions } from './options';
export { isEqual } from './plain-data';
export { replaceEqualDeep } from './replace-equal-deep';
export { requirementMessage, type FilterRequirement } from './rules/requirement';
export type { Restriction } from './rules/restriction';
export { absentFrom } from './selection/missing-members';
export type { SavedFilter, Snapshot } from './state/snapshot';
export type { UrlAdapter } from './state/url-adapter';
export { initialLink, type UrlOptions } from './state/url-options';
export type { UrlConnection } from './state/url-sync';
export type { FilterConditions, Rule, Rules, Visual, VisualOptions } from './visual/visual';
export type { BrushOptions, SelectOptions, VisualActions } from './visual/visual-actions';
export type { VisualState } from './visual/visual-state';
