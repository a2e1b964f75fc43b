export { useGrid, type Grid } from './export/grid';
export { ExportMenu } from './export/export-menu';
export { isAdditive } from './frame/additive';
export { Card, type CardProps } from './frame/card';
export { ErrorBoundary } from './frame/error-boundary';
export { HeaderDetails, Frame, type ContentProps } from './frame/frame';
export { WarningsNote } from './frame/warnings-note';
export { frameCss } from './frame/frame.css';
export { Lazy } from './frame/lazy';
export { ErrorNotice, Notice, Skeleton } from './frame/notice';
export { withDefaultOrder } from './frame/default-order';
export { useApproach } from './frame/use-approach';
export { useClearSelection } from './frame/use-clear-selection';
export { queryOf, titleOf, type VisualProps } from './frame/visual-props';
export { classNames } from './style/class-names';
export { Icon, type IconName } from './style/icon';
export { lacksLayout } from './style/lacks-layout';
export { themeCss } from './style/theme.css';
export { useStyles } from './style/use-styles';
export { defaultText, type DashboardText } from './text/text';
export { TextProvider, useText, type TextProviderProps } from './text/text-provider';
export {
  countArgs,
  createFormatterOf,
  useFormatterOf,
  type FormatterOf,
} from './text/use-formatter-of';
export { createLabelOf, useLabelOf, type LabelOf } from './text/use-label-of';
