export { useInteractionManager } from './context';
export { SchedulerContext } from './frame-scheduler';
export { useIsomorphicLayoutEffect } from './lifecycle';
export { VisibilityContext, useIsOffScreen, useVisibility } from './visibility';
export { IMProvider, type IMProviderProps } from './provider';
export { useIMEvent } from './use-im-event';
export { useBranch, useFilters, useHistory, type UseHistoryResult } from './use-manager-state';
export { useVisual, type UseVisualOptions, type UseVisualResult } from './use-visual';
export { useDrill, useIgnoredFilters, type UseDrillResult } from './use-visual-by-id';
