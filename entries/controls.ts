export {
  FilterBar,
  Kpi,
  ServerStyles,
  type ClassicSkin,
  type FilterBarProps,
  type KpiProps,
  type ModernSkin,
  type ServerStylesProps,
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
