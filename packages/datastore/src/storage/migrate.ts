import { isDeepStrictEqual } from 'node:util';
import { quote } from '@imkit/engine';
import { checkChanges, mismatch, sameStorage } from '../schema/compare-schemas';
import { type StoreSchema } from '../schema/schema';
import { findRepeat } from '../write/unique';
import { readCatalog, writeCatalog, type Catalog } from './catalog';
import { layOut, type StoredStore } from './layout';
import { rebuild } from './rebuild';
import type { Session } from './session';
import { Table } from './table';

/** Throws `SCHEMA_MISMATCH` unless the stores can take over what a catalog lists. */
export function checkCatalog({ stores }: Catalog, wanted: readonly StoreSchema[]): void {
  checkChanges(
    stores.map(({ store }) => store),
    wanted,
  );
}

/** Brings every branch to the stores that are wanted, in one transaction. */
export async function migrate(session: Session, wanted: readonly StoreSchema[]): Promise<Catalog> {
  const catalog = await readCatalog(session);
  checkCatalog(catalog, wanted);
  const tables = new Set(catalog.stores.map(({ layout }) => layout.table));
  const stores: StoredStore[] = [];

  await session.atomically(async () => {
    for (const store of wanted) {
      const before = catalog.stores.find((each) => each.store.name === store.name);
      if (before && sameStorage(before.store, store)) {
        stores.push({ store, layout: before.layout });
        continue;
      }
      const layout = layOut(store, [...tables]);
      const after = { store, layout: { ...layout, table: before?.layout.table ?? layout.table } };
      stores.push(after);
      tables.add(after.layout.table);
      for (const { id, info } of catalog.branches) {
        const table = new Table(after, id);
        await (before ? rebuild(session, new Table(before, id), table) : table.create(session));
        if (before) await checkUnique(session, table, info.name);
      }
    }
    if (!isDeepStrictEqual(stores, catalog.stores)) await writeCatalog(session, 'stores', stores);
  });
  return { ...catalog, stores };
}

async function checkUnique(session: Session, table: Table, branch: string): Promise<void> {
  for (const { fields } of table.store.indexes.filter(({ unique }) => unique)) {
    const repeat = await findRepeat(session, table, fields);
    if (repeat === undefined) continue;
    throw mismatch(
      `a reference needs unique values in store ${quote(table.store.name)}, but several rows on branch ${quote(branch)} have ${repeat}`,
    );
  }
}
