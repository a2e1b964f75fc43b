import { MAIN } from '../model/branch';
import { checkNames, toHierarchies } from '../model/check-model';
import { checkLevels } from '../model/hierarchy';
import { extendSource } from '../model/joins/extend-source';
import { joinStores } from '../model/joins/join-stores';
import { referencesOf } from '../model/joins/references';
import type { LocatedSource } from '../model/locate-source';
import type { Runtime } from '../model/runtime';
import { tableFields, type Source } from '../model/source';
import { checkBucket, checkMeasure } from '../plan/plan-measure';
import { one, runNow, type Need, type Task } from '../scan/async/task';

/** Tells apart the sources of engines that share a cache, and a source before and after a change. */
let versions = 0;

/** Asks a source's provider for its columns, and applies and checks the source's options. */
export function* describeSource(
  located: LocatedSource,
  runtime: Runtime,
  branch = MAIN,
): Task<Source> {
  const { name, provider, table } = located;
  const bare: Source = {
    ...tableFields(name, { columns: [] }),
    version: ++versions,
    branch: branch === MAIN ? undefined : branch,
    updatedAt: runtime.calendar.now(),
    provider,
    table,
    joins: [],
    stores: new Map(),
    hierarchies: toHierarchies(located),
    measures: new Map(Object.entries(located.measures ?? {})),
  };
  const schema = yield* one(runtime.schema(bare, table));
  const { hasBranches = provider.hasBranches, isLive = provider.subscribe !== undefined } = schema;
  const own = { ...bare, ...tableFields(name, schema), hasBranches, isLive };
  // The provider vouches that its references are many-to-one.
  const linked = yield* extendSource(own, { joins: referencesOf(schema, located) }, runtime, false);
  const source = yield* joinStores(linked, located, runtime);
  checkLevels(source);
  for (const measure of source.measures.keys()) checkMeasure(measure, source, runtime);
  for (const [field, { bucket }] of Object.entries(located.fields ?? {})) {
    if (bucket) checkBucket(field, bucket.node, source, runtime);
  }
  return source;
}

/** Refuses a faulty model as it is defined: all of it if its rows are at hand, otherwise its names. */
export function checkDefinition(located: LocatedSource, runtime: Runtime): void {
  checkNames(located);
  const { schemaOf, measures, hierarchies, stores, fields = {} } = located;
  const hasModel =
    Object.keys({ ...measures, ...hierarchies, ...stores }).length > 0 ||
    Object.values(fields).some(({ bucket }) => bucket);
  if (!schemaOf || !hasModel) return;
  const known = <Value>(value: Value): Need<Value> => ({
    peek: () => value,
    fetch: async () => value,
  });
  runNow(
    describeSource(located, {
      ...runtime,
      schema: (_, table) => known(schemaOf(table)),
      scan: () => known({ rowCount: 0, columns: [] }),
    }),
  );
}
