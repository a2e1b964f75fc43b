export { PendingCard } from './control/pending-card';
export { Toolbar, type ToolbarProps } from './control/toolbar';
export { useAsyncQuery } from './control/use-async-query';
export { DataTable, type DataTableProps } from './data-table/data-table';
export type { BehindOptions } from './data-table/use-detail-query';
export { FilterBar, type FilterBarProps } from './filter-bar/filter-bar';
export type {
  CellDetails,
  CellRule,
  ColorScaleOptions,
  ColumnLayout,
  DataBarOptions,
  TableColumnOptions,
  TableColumnProps,
  TableLayout,
} from './grid/columns/column-options';
export { Kpi } from './kpi/kpi';
export type { KpiProps } from './kpi/kpi-props';
export { PivotTable, type PivotTableProps } from './pivot-table/pivot-table';
export { granularityFor, stepFor, toNumber } from './range/edges';
export {
  RangeFilter,
  TimeRangeFilter,
  type RangeFilterProps,
  type TimeRangeFilterProps,
} from './range/range-filter';
export type { ClassicSkin, ModernSkin, Skin } from './skin/skin';
export type { SkinStyle } from './skin/skin-style';
export { ServerStyles, type ServerStylesProps } from './server-styles';
export { Slicer } from './slicer/slicer';
export type { SlicerProps } from './slicer/slicer-props';
export { TextSearch, type TextSearchProps } from './text-search/text-search';
export { TimeRangePicker, type TimeRangePickerProps } from './time-range-picker/time-range-picker';
