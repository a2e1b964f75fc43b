// At run time this is `imkit` itself. Each declaration emits nothing, and only takes the place of
// the type that `export *` would give its name.
import type {
  AggregateBuilders,
  CalculationBuilders,
  DashboardBuilders,
  ExpressionBuilders,
  FilterBuilders,
  TypedVisual,
} from '@imkit/typed';
import type {
  AutoDashboard as UntypedAutoDashboard,
  Bars as UntypedBars,
  BoxPlot as UntypedBoxPlot,
  DataTable as UntypedDataTable,
  Funnel as UntypedFunnel,
  Gauge as UntypedGauge,
  HeatMap as UntypedHeatMap,
  Histogram as UntypedHistogram,
  Kpi as UntypedKpi,
  Pie as UntypedPie,
  PivotTable as UntypedPivotTable,
  PointLayer as UntypedPointLayer,
  RangeFilter as UntypedRangeFilter,
  Sankey as UntypedSankey,
  Scatter as UntypedScatter,
  ShapeLayer as UntypedShapeLayer,
  Slicer as UntypedSlicer,
  SmallMultiples as UntypedSmallMultiples,
  Sunburst as UntypedSunburst,
  TextSearch as UntypedTextSearch,
  TimeRangeFilter as UntypedTimeRangeFilter,
  TimeRangePicker as UntypedTimeRangePicker,
  TreeMap as UntypedTreeMap,
  Trend as UntypedTrend,
  VectorMap as UntypedVectorMap,
  VisualFrame as UntypedVisualFrame,
  Waterfall as UntypedWaterfall,
} from './index';

export * from './index';

// These classes are exported as types alone, which the declaration build forgets across `export *`.
export type {
  CombinationPer,
  Engine,
  FieldExpression,
  FilterBuilder,
  Measure,
  Per,
  Windowed,
} from './engine';
export type { InteractionManager } from './manager';

export type {
  FieldName,
  Joined,
  NumericField,
  Offset,
  Preset,
  Register,
  SourceName,
  TypedDrillConfig,
  TypedEngine,
  TypedExpression,
  TypedFilter,
  TypedFilterBuilder,
  TypedMeasure,
  TypedNewFilter,
  TypedProps,
  TypedSourceOptions,
  TypedSources,
  TypedVisual,
  TypedWhere,
} from '@imkit/typed';

/** `AutoDashboard`, with its names checked against its source. */
export declare const AutoDashboard: TypedVisual<typeof UntypedAutoDashboard>;
/** `Bars`, with its names checked against its source. */
export declare const Bars: TypedVisual<typeof UntypedBars>;
/** `BoxPlot`, with its names checked against its source. */
export declare const BoxPlot: TypedVisual<typeof UntypedBoxPlot, number | bigint>;
/** `DataTable`, with its names checked against its source. */
export declare const DataTable: TypedVisual<typeof UntypedDataTable>;
/** `Funnel`, with its names checked against its source. */
export declare const Funnel: TypedVisual<typeof UntypedFunnel>;
/** `Gauge`, with its names checked against its source. */
export declare const Gauge: TypedVisual<typeof UntypedGauge>;
/** `HeatMap`, with its names checked against its source. */
export declare const HeatMap: TypedVisual<typeof UntypedHeatMap>;
/** `Histogram`, with its names checked against its source. */
export declare const Histogram: TypedVisual<typeof UntypedHistogram, number | bigint>;
/** `Kpi`, with its names checked against its source. */
export declare const Kpi: TypedVisual<typeof UntypedKpi>;
/** `Pie`, with its names checked against its source. */
export declare const Pie: TypedVisual<typeof UntypedPie>;
/** `PivotTable`, with its names checked against its source. */
export declare const PivotTable: TypedVisual<typeof UntypedPivotTable>;
/** `PointLayer`, with its names checked against its source. */
export declare const PointLayer: TypedVisual<typeof UntypedPointLayer>;
/** `RangeFilter`, with its names checked against its source. */
export declare const RangeFilter: TypedVisual<typeof UntypedRangeFilter, number | bigint>;
/** `Sankey`, with its names checked against its source. */
export declare const Sankey: TypedVisual<typeof UntypedSankey>;
/** `Scatter`, with its names checked against its source. */
export declare const Scatter: TypedVisual<typeof UntypedScatter>;
/** `ShapeLayer`, with its names checked against its source. */
export declare const ShapeLayer: TypedVisual<typeof UntypedShapeLayer>;
/** `Slicer`, with its names checked against its source. */
export declare const Slicer: TypedVisual<typeof UntypedSlicer>;
/** `SmallMultiples`, whose `by` is a field of any registered source. */
export declare const SmallMultiples: TypedVisual<typeof UntypedSmallMultiples>;
/** `Sunburst`, with its names checked against its source. */
export declare const Sunburst: TypedVisual<typeof UntypedSunburst>;
/** `TextSearch`, with its names checked against its source. */
export declare const TextSearch: TypedVisual<typeof UntypedTextSearch, string | readonly string[]>;
/** `TimeRangeFilter`, with its names checked against its source. */
export declare const TimeRangeFilter: TypedVisual<typeof UntypedTimeRangeFilter, Date | string>;
/** `TimeRangePicker`, with its names checked against its source. */
export declare const TimeRangePicker: TypedVisual<typeof UntypedTimeRangePicker, Date | string>;
/** `TreeMap`, with its names checked against its source. */
export declare const TreeMap: TypedVisual<typeof UntypedTreeMap>;
/** `Trend`, with its names checked against its source. */
export declare const Trend: TypedVisual<typeof UntypedTrend>;
/** `VectorMap`, with its names checked against its source. */
export declare const VectorMap: TypedVisual<typeof UntypedVectorMap>;
/** `VisualFrame`, with its names checked against its source. */
export declare const VisualFrame: TypedVisual<typeof UntypedVisualFrame>;
/** `Waterfall`, with its names checked against its source. */
export declare const Waterfall: TypedVisual<typeof UntypedWaterfall>;

/** `createEngine`, with its names checked. */
export declare const createEngine: DashboardBuilders['createEngine'];
/** `createInteractionManager`, with its names checked. */
export declare const createInteractionManager: DashboardBuilders['createInteractionManager'];
/** `IMProvider`, with its names checked. */
export declare const IMProvider: DashboardBuilders['IMProvider'];
/** `useVisual`, with its names checked. */
export declare const useVisual: DashboardBuilders['useVisual'];

/** `filter`, on registered fields. */
export declare const filter: FilterBuilders['filter'];
/** `and`, on registered fields. */
export declare const and: FilterBuilders['and'];
/** `or`, on registered fields. */
export declare const or: FilterBuilders['or'];
/** `not`, on registered fields. */
export declare const not: FilterBuilders['not'];

/** `field`, as a typed expression. */
export declare const field: ExpressionBuilders['field'];
/** `literal`, as a typed expression. */
export declare const literal: ExpressionBuilders['literal'];
/** `toDate`, as a typed expression. */
export declare const toDate: ExpressionBuilders['toDate'];
/** `extract`, as a typed expression. */
export declare const extract: ExpressionBuilders['extract'];

/** `count`, as a typed measure. */
export declare const count: AggregateBuilders['count'];
/** `countDistinct`, as a typed measure. */
export declare const countDistinct: AggregateBuilders['countDistinct'];
/** `sum`, as a typed measure. */
export declare const sum: AggregateBuilders['sum'];
/** `avg`, as a typed measure. */
export declare const avg: AggregateBuilders['avg'];
/** `min`, as a typed measure. */
export declare const min: AggregateBuilders['min'];
/** `max`, as a typed measure. */
export declare const max: AggregateBuilders['max'];
/** `median`, as a typed measure. */
export declare const median: AggregateBuilders['median'];
/** `variance`, as a typed measure. */
export declare const variance: AggregateBuilders['variance'];
/** `stddev`, as a typed measure. */
export declare const stddev: AggregateBuilders['stddev'];
/** `percentile`, as a typed measure. */
export declare const percentile: AggregateBuilders['percentile'];
/** `sumProduct`, as a typed measure. */
export declare const sumProduct: AggregateBuilders['sumProduct'];
/** `aggregate`, as a typed measure. */
export declare const aggregate: AggregateBuilders['aggregate'];
/** `sql`, as a typed measure. */
export declare const sql: AggregateBuilders['sql'];

/** `timeOffset`, as a typed measure. */
export declare const timeOffset: CalculationBuilders['timeOffset'];
/** `growth`, as a typed measure. */
export declare const growth: CalculationBuilders['growth'];
/** `rate`, as a typed measure. */
export declare const rate: CalculationBuilders['rate'];
/** `benchmark`, as a typed measure. */
export declare const benchmark: CalculationBuilders['benchmark'];
/** `compare`, as a typed measure. */
export declare const compare: CalculationBuilders['compare'];
/** `lag`, as a typed measure. */
export declare const lag: CalculationBuilders['lag'];
/** `lead`, as a typed measure. */
export declare const lead: CalculationBuilders['lead'];
/** `first`, as a typed measure. */
export declare const first: CalculationBuilders['first'];
/** `last`, as a typed measure. */
export declare const last: CalculationBuilders['last'];
/** `argmax`, as a typed measure. */
export declare const argmax: CalculationBuilders['argmax'];
/** `argmin`, as a typed measure. */
export declare const argmin: CalculationBuilders['argmin'];
/** `member`, as a typed measure. */
export declare const member: CalculationBuilders['member'];
/** `lookup`, as a typed measure. */
export declare const lookup: CalculationBuilders['lookup'];
/** `measure`, as a typed measure. */
export declare const measure: CalculationBuilders['measure'];
/** `onBranch`, as a typed measure. */
export declare const onBranch: CalculationBuilders['onBranch'];
/** `constant`, as a typed measure. */
export declare const constant: CalculationBuilders['constant'];
/** `contextValue`, as a typed measure. */
export declare const contextValue: CalculationBuilders['contextValue'];
/** `lastUpdate`, as a typed measure. */
export declare const lastUpdate: CalculationBuilders['lastUpdate'];
/** `combine`, as a typed measure. */
export declare const combine: CalculationBuilders['combine'];
/** `switchOn`, as a typed measure. */
export declare const switchOn: CalculationBuilders['switchOn'];
/** `customMeasure`, as a typed measure. */
export declare const customMeasure: CalculationBuilders['customMeasure'];
/** `storeLookup`, as a typed measure. */
export declare const storeLookup: CalculationBuilders['storeLookup'];
