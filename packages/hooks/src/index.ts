export { ManagerContext, useInteractionManager } from './context';
export { SchedulerContext } from './frame-scheduler';
export { useIsomorphicLayoutEffect } from './lifecycle';
export { VisibilityContext, useIsOffScreen, useVisibility } from './visibility';
export {
  prepareToPrint,
  type PrepareToPrintOptions,
  type PrintReadiness,
} from './print/prepare-to-print';
export { printLayout, subscribeToPrint, usePrintLayout } from './print/print-state';
export { useReadiness } from './print/readiness';
export { IMProvider, type IMProviderProps } from './provider';
export type { ControlledProps } from './use-controlled-filters';
export { useIMEvent } from './use-im-event';
export { useBranch, useFilters, useHistory, type UseHistoryResult } from './use-manager-state';
export { useVisual, type UseVisualOptions, type UseVisualResult } from './use-visual';
export { useDrill, useIgnoredFilters, type UseDrillResult } from './use-visual-by-id';
