import {
  createEngine,
  type AsyncSourceInput,
  type Engine,
  type EngineOptions,
} from '@imkit/engine';
import { QueryClientContext } from '@tanstack/react-query';
import { useContext, useEffect } from 'react';
import { useInstance, useIsomorphicLayoutEffect } from './lifecycle';
import { SourceUpdater } from './source-updater';

/** Creates the engine of an `IMProvider` that is given `sources`, and keeps those up to date. */
export function useOwnEngine({ sources, ...rest }: EngineOptions<AsyncSourceInput>): Engine {
  const appClient = useContext(QueryClientContext);
  const { queryClient = appClient, ...options } = rest;
  // The options are compared as JSON, so that an inline function or date does not create a new
  // engine on every render.
  const key = [queryClient, JSON.stringify(options), Object.keys(sources)];
  const { engine, updaters } = useInstance(key, () => {
    const engine = createEngine({ ...options, queryClient, sources });
    const updaters = engine.sources.map((name) => new SourceUpdater(engine, name, sources[name]));
    return { engine, updaters };
  });
  useIsomorphicLayoutEffect(() => {
    for (const updater of updaters) updater.update(sources[updater.name]);
  }, [updaters, sources]);
  useEffect(() => () => engine.dispose(), [engine]);
  return engine;
}
