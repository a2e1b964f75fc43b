import type { Datastore } from '@imkit/datastore';
import type { Engine } from '@imkit/engine';
import type { ViewLoader } from '../access/source-view';
import { unknownNameError } from '../http/request-error';
import { hideFields, type CanRead } from './hide-fields';
import type { Rights } from './rights';

/**
 * Wraps a view loader so that it omits a datastore's hidden fields, and reports a hidden source as
 * unknown.
 */
export function guardFields(
  loadView: ViewLoader,
  engine: Engine,
  rights: Rights,
  datastore: Datastore | undefined,
): ViewLoader {
  const stores = datastore && rights.visibleStores(datastore);
  const canRead: CanRead = (table, column) =>
    stores?.get(table)?.schema.fields.some(({ name }) => name === (column ?? name)) ?? false;

  async function isVisible(name: string): Promise<boolean> {
    if (!datastore || !sourcesOf(datastore, engine).includes(name)) {
      return engine.sources.includes(name);
    }
    return hideFields(await engine.describe(name), canRead) !== undefined;
  }

  return async (name) => {
    if (!(await isVisible(name))) {
      const visible = await Promise.all(
        engine.sources.map((each) => isVisible(each).catch(() => false)),
      );
      throw unknownNameError(
        'table',
        name,
        engine.sources.filter((_, i) => visible[i]),
      );
    }
    const view = await loadView(name);
    if (view.source.provider !== datastore) return view;
    const source = hideFields(view.source, canRead);
    if (!source) throw unknownNameError('table', name, []);
    const hidesOwn = typeof source.table === 'string' && stores?.get(source.table)?.hidesFields;
    const hidesFields = hidesOwn === true || source.fields.size < view.source.fields.size;
    return { ...view, source, hidesFields };
  };
}

/** The names of an engine's sources that read from a datastore's stores. */
export function sourcesOf(datastore: Datastore, engine: Engine): string[] {
  return datastore.schema.stores.flatMap(({ name }) => engine.sourcesOn(datastore, name));
}
