export { ErrorBoundary } from './frame/error-boundary';
export { Frame, type ContentProps } from './frame/frame';
export type { VisualProps } from './frame/visual-props';
export { classNames } from './style/class-names';
export { Icon, type IconName } from './style/icon';
export { useStyles } from './style/use-styles';
export { defaultText, type Text } from './text/text';
export { TextProvider, useText, type TextProviderProps } from './text/text-provider';
export { formatters, useFormatterOf, type FormatterOf } from './text/use-formatter-of';
