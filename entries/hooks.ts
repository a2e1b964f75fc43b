export {
  IMProvider,
  useDrill,
  useFilters,
  useHistory,
  useIgnoredFilters,
  useIMEvent,
  useInteractionManager,
  useVisual,
  type IMProviderProps,
  type UseDrillResult,
  type UseHistoryResult,
  type UseVisualResult,
} from '@imkit/hooks';
