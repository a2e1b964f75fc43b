import {
  splitSource,
  type AsyncSourceInput,
  type Engine,
  type EngineOptions,
  type SourceOptions,
} from '@imkit/engine';
import { LatestFunctions, type FunctionsByPath } from '@imkit/manager';
import { useState } from 'react';

interface LatestOptions {
  /** The options, with functions that keep their identity from render to render. */
  readonly options: EngineOptions<AsyncSourceInput>;
  /** Switches to this render's functions, and has the visuals that use them computed again. */
  readonly commit: (engine: Engine) => void;
}

/** Lets an engine's options hold inline functions, without a new engine or a reloaded source. */
export function useLatestOptions(given: EngineOptions<AsyncSourceInput>): LatestOptions {
  const [latest] = useState(() => new LatestFunctions());
  const { now = Date.now, onWarning = warn } = given;
  const own = latest.wrap({ now, onWarning });
  const sources = Object.entries(given.sources).map(([name, written]) => {
    const { source, loaders } = wrapLoader(latest, name, written);
    const { wrapped, functions } = latest.wrap({ sources: { [name]: modelOf(source) } });
    const input =
      functions.size > 0 ? withModel(source as SourceOptions, wrapped.sources[name]!) : source;
    return { name, input, functions, loaders };
  });
  const inputs = Object.fromEntries(sources.map(({ name, input }) => [name, input]));

  function commit(engine: Engine): void {
    engine.functionWatchers.notifyBefore();
    for (const { loaders } of sources) latest.update(loaders);
    const before = engine.calendar.now();
    const isNewClock = latest.update(own.functions).length > 0 && before !== engine.calendar.now();
    const changed = sources.filter(({ functions }) => latest.update(functions).length > 0);
    for (const { name } of isNewClock ? sources : changed)
      engine.functionWatchers.notifyChange(name);
  }
  return { options: { ...given, ...own.wrapped, sources: inputs }, commit };
}

/**
 * Replaces the function that loads a source with a proxy. A new closure of the same code keeps the
 * proxy, and so causes no reload.
 */
function wrapLoader(
  latest: LatestFunctions,
  name: string,
  source: AsyncSourceInput,
): { source: AsyncSourceInput; loaders: FunctionsByPath } {
  const { loader, options } = splitSource(source);
  if (!loader) return { source, loaders: new Map() };
  const path = `${name}: ${String(loader)}`;
  const { wrapped, functions } = latest.wrap({ [path]: loader });
  const proxied = source === loader ? wrapped[path] : { ...options, data: wrapped[path] };
  return { source: proxied as AsyncSourceInput, loaders: functions };
}

function warn(message: string): void {
  console.warn(message);
}

type Model = Pick<SourceOptions, 'fields' | 'measures'> & {
  readonly storeFields: readonly SourceOptions['fields'][];
};

/** The parts of a source that can hold functions. Its rows and its provider are left out. */
function modelOf(source: AsyncSourceInput): Model {
  const { fields, measures, stores = {} } = Object(source) as SourceOptions;
  return { fields, measures, storeFields: Object.values(stores).map((store) => store.fields) };
}

function withModel(source: SourceOptions, { fields, measures, storeFields }: Model): SourceOptions {
  const stores = Object.entries(source.stores ?? {}).map(
    ([name, store], i) => [name, { ...store, fields: storeFields[i] }] as const,
  );
  return { ...source, fields, measures, stores: Object.fromEntries(stores) };
}
