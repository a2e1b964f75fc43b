export { FilterBar, type FilterBarProps } from './filter-bar/filter-bar';
export { Kpi, type KpiProps } from './kpi/kpi';
export type { ClassicSkin, ModernSkin, Skin } from './skin/skin';
export type { SkinStyle } from './skin/skin-style';
export { ServerStyles, type ServerStylesProps } from './server-styles';
