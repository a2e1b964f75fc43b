export { ExportProvider, type ExportProviderProps } from './export/export-provider';
export type {
  ExportCell,
  ExportFile,
  ExportFormat,
  ExportRows,
  ExportTable,
  ExportValue,
} from './export/format';
export { exportCellOf, gridOf, useGrid, type Grid } from './export/grid';
export { xlsx } from './export/xlsx/xlsx';
export { paintSvgIn } from './export/paint-svg';
export { ExportMenu } from './export/export-menu';
export { Card, focusCard, type CardOptions, type CardProps } from './frame/card';
export { ErrorBoundary } from './frame/error-boundary';
export { HeaderDetails, Frame, type ContentProps } from './frame/frame';
export { WarningsNote } from './frame/warnings-note';
export { frameCss } from './frame/frame.css';
export { Lazy } from './frame/lazy';
export {
  EmptyNotice,
  ErrorNotice,
  Notice,
  Skeleton,
  type ErrorDetails,
  type StateRenderers,
} from './frame/notice';
export { useTitleText } from './frame/use-title-text';
export { VisualCard } from './frame/visual-card';
export { baselineOf, type Baseline, type Compare } from './frame/compare';
export { withDefaultOrder } from './frame/default-order';
export { useApproach } from './frame/use-approach';
export { useClearSelection } from './frame/use-clear-selection';
export { queryOf, titleOf, type VisualProps } from './frame/visual-props';
export {
  createMarkEvents,
  type MarkClickEvent,
  type MarkDetails,
  type MarkEvents,
  type MarkInput,
  type MarkProps,
} from './mark/mark-events';
export { columnNamed } from './mark/column-named';
export { RowTooltip, type RowTarget } from './mark/row-tooltip';
export { TooltipBox, type TooltipPlace } from './mark/tooltip-box';
export { classNames } from './style/class-names';
export { Icon, type IconName } from './style/icon';
export { isRightToLeft } from './style/direction';
export { lacksLayout } from './style/lacks-layout';
export { inLayer, LayerContext } from './style/layer';
export { StyleProvider, type StyleProviderProps } from './style/style-provider';
export { themeCss, variablesCss } from './style/theme.css';
export { useStyles } from './style/use-styles';
export { ar } from './text/locales/ar';
export { de } from './text/locales/de';
export { es } from './text/locales/es';
export { fr } from './text/locales/fr';
export { ja } from './text/locales/ja';
export { pt } from './text/locales/pt';
export { zh } from './text/locales/zh';
export { shortenAll } from './text/shorten';
export { defaultText, type DashboardText, type Translation } from './text/text';
export { compactColumn } from './text/compact-column';
export { translateValue } from './text/translate-value';
export { TextProvider, useText, type TextProviderProps } from './text/text-provider';
export {
  countArgs,
  createFormatterOf,
  useFormatterOf,
  type FormatterOf,
} from './text/use-formatter-of';
export { createLabelOf, useLabelOf, type LabelOf } from './text/use-label-of';
