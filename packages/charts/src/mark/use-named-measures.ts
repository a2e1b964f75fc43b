import type { Query, Source } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';

/** The measures that a query's source names. They are known once the query has a result. */
export function useNamedMeasures({ source }: Query): Source['measures'] | undefined {
  return useInteractionManager().engine.peekSource(source)?.measures;
}
