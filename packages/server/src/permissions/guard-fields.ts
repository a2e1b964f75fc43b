import type { Datastore } from '@imkit/datastore';
import type { Engine } from '@imkit/engine';
import type { Viewer } from '../access';
import { unknownName } from '../refusal';
import { conceal, type CanRead } from './conceal';
import type { Rights } from './rights';

/** A viewer that shows no hidden field of a datastore, and to which a hidden source is unknown. */
export function guardFields(
  viewOf: Viewer,
  engine: Engine,
  rights: Rights,
  datastore: Datastore | undefined,
): Viewer {
  const stores = datastore && rights.storesOf(datastore);
  const canRead: CanRead = (table, column) =>
    stores?.get(table)?.schema.fields.some(({ name }) => name === (column ?? name)) ?? false;

  async function isListed(name: string): Promise<boolean> {
    if (!datastore || !sourcesOf(datastore, engine).includes(name)) {
      return engine.sources.includes(name);
    }
    return conceal(await engine.describe(name), canRead) !== undefined;
  }

  return async (name) => {
    if (!(await isListed(name))) {
      const listed = await Promise.all(
        engine.sources.map((each) => isListed(each).catch(() => false)),
      );
      throw unknownName(
        'table',
        name,
        engine.sources.filter((_, i) => listed[i]),
      );
    }
    const view = await viewOf(name);
    if (view.source.provider !== datastore) return view;
    const source = conceal(view.source, canRead);
    if (!source) throw unknownName('table', name, []);
    const hidesOwn = typeof source.table === 'string' && stores?.get(source.table)?.hidesFields;
    const hidesFields = hidesOwn === true || source.fields.size < view.source.fields.size;
    return { ...view, source, hidesFields };
  };
}

/** The names of an engine's sources that are made from a datastore's stores. */
export function sourcesOf(datastore: Datastore, engine: Engine): string[] {
  return datastore.schema.stores.flatMap(({ name }) => engine.sourcesOn(datastore, name));
}
