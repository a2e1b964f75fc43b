export {
  FilterBar,
  Kpi,
  type ClassicSkin,
  type FilterBarProps,
  type KpiProps,
  type ModernSkin,
  type Skin,
  type SkinStyle,
} from '@imkit/controls';
export {
  defaultText,
  TextProvider,
  type Text,
  type TextProviderProps,
  type VisualProps,
} from '@imkit/frame';
