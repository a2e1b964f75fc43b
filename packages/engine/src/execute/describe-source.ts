import { MAIN } from '../model/branch';
import { checkModelNames, toHierarchies } from '../model/check-model';
import { checkLevels } from '../model/hierarchy';
import { extendSource } from '../model/joins/extend-source';
import { joinStores } from '../model/joins/join-stores';
import { referencesOf } from '../model/joins/references';
import type { ResolvedSource } from '../model/resolve-source';
import type { Runtime } from '../model/runtime';
import { tableFields, type Source } from '../model/source';
import { checkBucket, checkMeasure } from '../plan/plan-measure';
import { one, runSync, type Loadable, type Task } from '../scan/async/task';

/**
 * The last version number issued. It is global, so that cache keys differ between engines that
 * share a cache, and between a source before and after a change.
 */
let lastVersion = 0;

/** Loads a source's columns from its provider, then applies and validates the source's options. */
export function* describeSource(
  resolved: ResolvedSource,
  runtime: Runtime,
  branch = MAIN,
): Task<Source> {
  const { name, provider, table } = resolved;
  const initial: Source = {
    ...tableFields(name, { columns: [] }),
    version: ++lastVersion,
    branch: branch === MAIN ? undefined : branch,
    updatedAt: runtime.calendar.now(),
    provider,
    table,
    joins: [],
    stores: new Map(),
    hierarchies: toHierarchies(resolved),
    measures: new Map(Object.entries(resolved.measures ?? {})),
  };
  const schema = yield* one(runtime.schema(initial, table));
  const { hasBranches = provider.hasBranches, isLive = provider.subscribe !== undefined } = schema;
  const isPolled = resolved.refetchInterval !== undefined && !resolved.tables;
  const described = {
    ...initial,
    ...tableFields(name, schema),
    hasBranches,
    readsLists: schema.readsLists ?? provider.readsLists,
    isLive: isLive || isPolled,
  };
  // The provider guarantees that its references are many-to-one, so skip the uniqueness check.
  const withReferences = yield* extendSource(
    described,
    { joins: referencesOf(schema, resolved) },
    runtime,
    false,
  );
  const source = yield* joinStores(withReferences, resolved, runtime);
  checkLevels(source);
  for (const measure of source.measures.keys()) checkMeasure(measure, source, runtime);
  for (const [field, { bucket }] of Object.entries(resolved.fields ?? {})) {
    if (bucket) checkBucket(field, bucket.node, source, runtime);
  }
  return source;
}

/**
 * Validates a source when it is defined: the whole model if its rows are in memory, and otherwise
 * only its names.
 */
export function checkDefinition(resolved: ResolvedSource, runtime: Runtime): void {
  checkModelNames(resolved);
  const { tables, measures, hierarchies, stores, fields = {} } = resolved;
  const hasModel =
    Object.keys({ ...measures, ...hierarchies, ...stores }).length > 0 ||
    Object.values(fields).some(({ bucket }) => bucket);
  if (!tables || !hasModel) return;
  const preloaded = <Value>(value: Value): Loadable<Value> => ({
    peek: () => value,
    fetch: async () => value,
  });
  runSync(
    describeSource(resolved, {
      ...runtime,
      schema: (_, table) => preloaded(tables.get(table)!.schema),
      scan: () => preloaded({ rowCount: 0, columns: [] }),
    }),
  );
}
