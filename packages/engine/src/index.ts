export { createEngine, type Engine } from './engine';
export type { EngineOptions } from './engine-options';
export {
  extract,
  field,
  literal,
  toDate,
  FieldExpression,
  type FieldInput,
} from './expression/field-expression';
export { and, conjuncts, fieldsOf, isFilter, not, or, type Where } from './filter/where';
export type { Aggregator } from './measure/aggregator';
export {
  aggregate,
  customMeasure,
  type CustomCell,
  type CustomMeasureOptions,
} from './measure/custom';
export {
  first,
  lag,
  last,
  lead,
  type NavigationOptions,
  type Windowed,
  type WindowOptions,
} from './measure/window';
export type { CombinationPer, Per } from './measure/per';
export type {
  Catalogue,
  CatalogueField,
  CatalogueHierarchy,
  CatalogueMeasure,
} from './model/catalogue';
export { rowAt } from './result/row-at';
export { readsStore } from './source/store-scan';
export {
  argmax,
  argmin,
  combine,
  constant,
  contextValue,
  lastUpdate,
  lookup,
  measure,
  member,
  storeLookup,
  switchOn,
  type Combination,
  type SwitchOptions,
} from './measure/basics';
export {
  benchmark,
  growth,
  rate,
  timeOffset,
  type BenchmarkOptions,
  type OffsetOptions,
  type RateOptions,
} from './measure/comparatives';
export { compare, type CompareOptions } from './measure/compare';
export { onBranch } from './measure/on-branch';
export type { ChainState, ChainStep } from './query/chain';
export { createChain, type Chain, type ChainResult } from './query/create-chain';
export type { ExplainedScan, Explanation } from './query/explain';
export { rowKind, placeOf, type RowKind } from './result/headers';
export type { MergeOptions } from './result/merge';
export { toPivot, type Pivot, type PivotColumn, type PivotOptions } from './result/pivot';
export { queryAcross, queryPivot } from './result/reports';
export { groupFilter } from './result/row-filters';
export { toText } from './result/text-table';
export type * from './scan/expression';
export type { SourceChange } from './source/audience';
export { checkBranch, MAIN } from './source/branch';
export { scanOf } from './source/scan-of';
export { parseDuration, type Duration } from './time/duration';
export { presetRange } from './time/preset';
export { relativeRange } from './time/relative-range';
export { nodesOf } from './measure/walk-node';
export { EPOCH_RANGE, timeFormat } from './time/time-format';
export { TIME_PARTS, type TimePart } from './time/time-part';
export { checkKeys, didYouMean, ImkitError, quote, type ErrorCode } from './error';
export { filter, type FilterBuilder, type LowerBound, type UpperBound } from './filter/builder';
export {
  isRange,
  isTextMatch,
  OPERATIONS,
  rangesOf,
  type Filter,
  type FilterInput,
  type Operation,
  type ValueInput,
} from './filter/filter';
export { toFilter } from './filter/to-filter';
export { createFormatter, type Formattable, type Locale } from './format/format-value';
export {
  bucketBounds,
  bucketRange,
  stepFraction,
  type Bucket,
  type StepBucket,
  type TimeBucket,
} from './group/bucket';
export { groupName, toGroups, type Group, type GroupInput } from './group/group';
export { httpProvider, type HttpProviderOptions } from './http/http-provider';
export {
  HEARTBEAT_MS,
  WIRE_VERSION,
  type WireChange,
  type WireRequest,
  type WireResponse,
} from './http/wire';
export {
  avg,
  count,
  countDistinct,
  max,
  median,
  min,
  percentile,
  sql,
  stddev,
  sum,
  sumProduct,
  variance,
  type SpreadOptions,
} from './measure/aggregates';
export { Measure } from './measure/measure';
export { allocateCodes, type Codes } from './memory/column';
export {
  checkColumns,
  isColumnTable,
  type CodedColumn,
  type ColumnTable,
} from './memory/column-table';
export { isTableData, tableOf, type TableData } from './memory/table-data';
export { memoryProvider } from './memory/memory-provider';
export type { Rows } from './memory/row-table';
export { bindFilter, filterMatcher } from './plan/bind-filter';
export { bindGroup } from './plan/bind-group';
export { QUERY_KEYS } from './query/check-query';
export {
  groupsOf,
  queryKey,
  sourcesOf,
  type Order,
  type Query,
  type Subquery,
} from './query/query';
export type { Result, ResultColumn, Row, RowFlags, RowOf } from './query/result';
export type {
  CallOptions,
  DataChange,
  Provider,
  TableColumn,
  TableReference,
  TableSchema,
  UserWatch,
} from './scan/provider';
export { relationsOf, scansIn, tablesOf } from './scan/relations';
export * from './scan/scan';
export {
  columnsOf,
  joinConditions,
  mapOperands,
  mapParts,
  operandsOf,
  unjoined,
  expressionsOf,
  joinsBehind,
  keyOf,
  mapColumns,
  mapTests,
  testsOf,
} from './scan/walk';
export type {
  FieldOptions,
  Hierarchy,
  JoinCondition,
  JoinOptions,
  SourceInput,
  SourceOptions,
  StoreOptions,
} from './source/definition';
export {
  fieldOf,
  tableFields,
  withType,
  type Field,
  type Fields,
  type Source,
} from './source/source';
export { nextTask } from './task/slices';
export { untilAborted } from './task/until-aborted';
export type { TileOptions } from './tiles/tile-store';
export { calendarOf, resolveCalendar, type Calendar, type Clock } from './time/calendar';
export {
  addTime,
  GRANULARITIES,
  movesWhole,
  startOf,
  startOfNext,
  type Granularity,
} from './time/granularity';
export { instantOf, isoTime, parseTime, timeText, type ParsedTime } from './time/parse-time';
export { fromWallClock, toWallClock } from './time/zone';
export { comparatorOf } from './value/compare';
export {
  FIELD_TYPES,
  integerValue,
  isNumeric,
  isTime,
  numberValue,
  type FieldType,
  type Value,
} from './value/value';
export type { Operator } from './value/arithmetic';
