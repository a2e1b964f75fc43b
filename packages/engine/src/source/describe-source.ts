import { fieldOf, tableFields, type Source } from './source';
import { extendSource } from './extend-source';
import type { LocatedSource } from './locate-source';
import type { Runtime } from '../task/runtime';
import { one, type Task } from '../task/task';

/** Tells apart the sources of engines that share a cache, and a source before and after a change. */
let versions = 0;

/** Asks a source's provider for its columns, and applies the source's options. */
export function* describeSource(located: LocatedSource, runtime: Runtime): Task<Source> {
  const { name, provider, table } = located;
  const bare: Source = {
    ...tableFields(name, { columns: [] }),
    version: ++versions,
    provider,
    table,
    joins: [],
    hierarchies: new Map(Object.entries(located.hierarchies ?? {})),
    measures: new Map(Object.entries(located.measures ?? {})),
  };
  const own = tableFields(name, yield* one(runtime.schema(bare, table)));
  const source = yield* extendSource({ ...bare, ...own }, located, runtime);
  for (const level of [...source.hierarchies.values()].flat()) fieldOf(source, level);
  return source;
}
