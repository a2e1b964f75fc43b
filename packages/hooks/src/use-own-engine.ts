import {
  createEngine,
  type AsyncSourceInput,
  type Engine,
  type EngineOptions,
} from '@imkit/engine';
import { isEqual } from '@imkit/manager';
import { QueryClientContext } from '@tanstack/react-query';
import { useContext, useEffect } from 'react';
import { useInstance, useIsomorphicLayoutEffect } from './lifecycle';

/** Creates the engine of an `IMProvider` that is given `sources`, and keeps those up to date. */
export function useOwnEngine({ sources, ...rest }: EngineOptions<AsyncSourceInput>): Engine {
  const appClient = useContext(QueryClientContext);
  const { queryClient = appClient, ...options } = rest;
  // The options are compared as JSON, so that an inline function or date does not create a new
  // engine on every render.
  const key = [queryClient, JSON.stringify(options), Object.keys(sources)];
  const { engine, loaded } = useInstance(key, () => ({
    engine: createEngine({ ...options, queryClient, sources }),
    loaded: new Map(Object.entries(sources)),
  }));
  useIsomorphicLayoutEffect(() => {
    for (const [name, source] of Object.entries(sources)) {
      if (!isEqual(loaded.get(name), source)) engine.setSource(name, source);
      loaded.set(name, source);
    }
  }, [engine, loaded, sources]);
  useEffect(() => () => engine.dispose(), [engine]);
  return engine;
}
