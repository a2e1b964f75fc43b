export { createEngine, type Engine } from './engine';
export type { EngineOptions } from './engine-options';
export { splitSource } from './model/async-source';
export type { QueryClientLike } from './fetch/query-client';
export {
  extract,
  field,
  literal,
  toDate,
  FieldExpression,
  type FieldInput,
} from './language/field-expression';
export { and, conjuncts, fieldsOf, isFilter, not, or, type Where } from './language/filter/where';
export type { Aggregator } from './language/measure/aggregator';
export {
  aggregate,
  customMeasure,
  type CustomCell,
  type CustomMeasureOptions,
} from './language/measure/custom';
export {
  first,
  lag,
  last,
  lead,
  type NavigationOptions,
  type Windowed,
  type WindowOptions,
} from './language/measure/window';
export type { Calculated, CombinationPer, LevelMode, Per } from './language/measure/measure';
export type {
  Catalogue,
  CatalogueField,
  CatalogueHierarchy,
  CatalogueMeasure,
} from './execute/catalogue';
export { rowAt } from './result/row-at';
export { readsStore } from './model/joins/store-scan';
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
} from './language/measure/basics';
export {
  benchmark,
  growth,
  rate,
  timeOffset,
  type BenchmarkOptions,
  type OffsetOptions,
  type RateOptions,
} from './language/measure/comparatives';
export { compare, type CompareOptions } from './language/measure/compare';
export { onBranch } from './language/measure/on-branch';
export type { ChainState, ChainStep } from './language/query/query';
export { append } from './append';
export { createChain, type Chain, type ChainResult } from './create-chain';
export type { ExplainedScan, Explanation, MergedScan } from './execute/explain';
export { rowKind, rowKeyOf, type RowKind } from './result/headers';
export type { MergeOptions } from './result/merge';
export { toPivot, type Pivot, type PivotColumn, type PivotOptions } from './result/pivot';
export { queryAcross, queryPivot } from './reports';
export { groupFilter } from './result/row-filters';
export { memberRanks } from './result/text-order';
export { toText } from './result/text-table';
export type * from './scan/expression';
export type { SourceChange } from './model/registry/source-subscriptions';
export { checkBranch, MAIN } from './model/branch';
export { drillMeasure } from './model/drill-measure';
export { formatOfField } from './model/fields/default-format';
export { scanOf } from './model/scan-of';
export { parseDuration, type Duration } from './language/time/duration';
export { presetRange } from './language/time/preset';
export { comparedPeriod, type ComparedPeriod } from './compared-period';
export { relativeRange } from './relative-range';
export { nodesOf } from './language/measure/walk-node';
export { EPOCH_RANGE, timeFormat, type TextPiece } from './language/time/time-format';
export { shortestDecimal } from './language/value/float32';
export { TIME_PARTS, type TimePart } from './language/time/time-part';
export {
  checkKeys,
  didYouMean,
  ImkitError,
  isMisspelling,
  quote,
  type ErrorCode,
} from './language/error';
export {
  filter,
  type FilterBuilder,
  type LowerBound,
  type UpperBound,
} from './language/filter/builder';
export {
  isRange,
  isTextMatch,
  OPERATIONS,
  rangesOf,
  type Filter,
  type FilterInput,
  type Operation,
  type ValueInput,
} from './language/filter/filter';
export { toFilter } from './language/filter/to-filter';
export { createFormatter, type Formattable, type Locale } from './result/format-value';
export {
  bucketBounds,
  bucketRange,
  stepFraction,
  type Bucket,
  type StepBucket,
  type TimeBucket,
} from './language/group/bucket';
export { groupName, toGroups, type Group, type GroupInput } from './language/group/group';
export { httpProvider, type HttpProviderOptions } from './scan/http/http-provider';
export {
  BATCH_CONTENT_TYPE,
  HEARTBEAT_MS,
  WIRE_VERSION,
  type WireAnswer,
  type WireBatch,
  type WireBatchHead,
  type WireError,
  type WireChange,
  type WireRequest,
  type WireResponse,
} from './scan/http/wire';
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
} from './language/measure/aggregates';
export { Measure } from './language/measure/measure';
export { allocateCodes } from './scan/columns/column';
export type { Codes } from './language/table-data';
export { checkColumns, isColumnTable } from './scan/memory/column-table';
export type { CodedColumn, ColumnTable } from './language/table-data';
export { isTableData, tableOf } from './scan/memory/table-data';
export type { TableData } from './language/table-data';
export { memoryProvider } from './scan/memory/memory-provider';
export type { Rows } from './language/table-data';
export { bindFilter, filterMatcher } from './plan/bind-filter';
export { bindGroup } from './plan/bind-group';
export { QUERY_KEYS } from './language/query/check-query';
export {
  groupsOf,
  queryKey,
  sourcesOf,
  type Order,
  type Query,
  type Subquery,
} from './language/query/query';
export type { Result, ResultColumn, Row, RowFlags } from './language/query/result';
export type { RowOf } from './language/query/row-of';
export {
  needsSnapshot,
  scanMethods,
  traitsOf,
  withTraits,
  type ScanTraits,
} from './scan/scan-methods';
export { ScanSizeError } from './scan/size-error';
export { isLate, markLate } from './scan/late-result';
export type {
  BatchOptions,
  CallOptions,
  DataChange,
  Provider,
  ScanOptions,
  ScanRequest,
  TableReference,
  TableSchema,
  UserWatch,
} from './scan/provider';
export type { TableColumn } from './language/table-data';
export { relationsOf, scansIn, tablesOf } from './scan/relations';
export * from './scan/scan';
export {
  columnsOf,
  distinct,
  joinConditions,
  mapOperands,
  mapScanExpressions,
  operandsOf,
  withoutJoinAlias,
  expressionsOf,
  requiredJoins,
  keyOf,
  mapColumns,
  mapTests,
  testsOf,
} from './scan/walk';
export type { FieldOptions, JoinCondition, JoinOptions } from './language/extension';
export type {
  AsyncSourceInput,
  AsyncSourceOptions,
  AsyncValue,
  Hierarchy,
  SourceInput,
  SourceOptions,
  StoreOptions,
} from './model/definition';
export {
  fieldOf,
  tableFields,
  withType,
  type Field,
  type Fields,
  type Source,
} from './model/source';
export { deferred, type Deferred } from './scan/async/deferred';
export { LruMap } from './scan/lru-map';
export { endOfTurn } from './scan/async/end-of-turn';
export { nextTask } from './scan/async/time-slices';
export { untilAborted } from './scan/async/until-aborted';
export { partialsOf } from './fetch/tiles/partials';
export { rewriteForTile } from './fetch/tiles/rewrite-for-tile';
export { Tile } from './fetch/tiles/tile';
export type { TileOptions } from './fetch/tiles/tile-store';
export { calendarOf, resolveCalendar, type Calendar, type Clock } from './language/time/calendar';
export {
  addTime,
  compareGranularities,
  GRANULARITIES,
  shiftsWholeBuckets,
  startOf,
  startOfNext,
  type Granularity,
} from './language/time/granularity';
export {
  instantOf,
  isoTime,
  parseTime,
  timeText,
  type ParsedTime,
} from './language/time/parse-time';
export { fromWallClock, toWallClock } from './language/time/zone';
export { comparatorOf } from './language/value/compare';
export {
  FIELD_TYPES,
  integerValue,
  isNumeric,
  isTime,
  numberValue,
  type FieldType,
  type Value,
} from './language/value/value';
export type { Operator } from './language/value/arithmetic';

export { AGGREGATIONS, type Aggregation } from './language/measure/aggregation';
export type { Comparison } from './language/value/compare';

export { mergeOf } from './fetch/merge/answer-pass';
export { runScans, sendScans, type SendScans } from './fetch/merge/run-scans';
export { parseUnit } from './language/time/duration';
export type { ListMatch } from './language/filter/filter';
export { ELEMENT_TYPES, LIST_PATTERNS } from './language/value/list';
export type { ListReading } from './scan/expression';
export {
  isElement,
  readsElement,
  storedList,
  testedType,
  testsElement,
  unnestingOf,
} from './scan/lists';
export { indexOfPart } from './scan/walk';
