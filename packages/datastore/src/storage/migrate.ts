import { isDeepStrictEqual } from 'node:util';
import { quote } from '@imkit/engine';
import { checkSchemaChanges, schemaMismatchError, sameStorage } from '../schema/compare-schemas';
import { type StoreSchema } from '../schema/schema';
import { findDuplicate } from '../write/unique';
import { readCatalog, writeCatalog, type Catalog } from './catalog';
import { chooseLayout, type StoredStore } from './layout';
import { rebuild } from './rebuild';
import type { Session } from './session';
import { StoreTable } from './store-table';

/** Throws `SCHEMA_MISMATCH` unless the catalog's stores can be migrated to `wanted`. */
export function checkCatalog({ stores }: Catalog, wanted: readonly StoreSchema[]): void {
  checkSchemaChanges(
    stores.map(({ store }) => store),
    wanted,
  );
}

/** Migrates every branch to the `wanted` stores, in one transaction. */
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
      const layout = chooseLayout(store, [...tables]);
      const after = { store, layout: { ...layout, table: before?.layout.table ?? layout.table } };
      stores.push(after);
      tables.add(after.layout.table);
      for (const { id, info } of catalog.branches) {
        const table = new StoreTable(after, id);
        await (before
          ? rebuild(session, new StoreTable(before, id), table)
          : table.create(session));
        if (before) await checkUnique(session, table, info.name);
      }
    }
    if (!isDeepStrictEqual(stores, catalog.stores)) await writeCatalog(session, 'stores', stores);
  });
  return { ...catalog, stores };
}

async function checkUnique(session: Session, table: StoreTable, branch: string): Promise<void> {
  for (const { fields } of table.store.indexes.filter(({ unique }) => unique)) {
    const duplicate = await findDuplicate(session, table, fields);
    if (duplicate === undefined) continue;
    throw schemaMismatchError(
      `a reference needs unique values in store ${quote(table.store.name)}, but several rows on branch ${quote(branch)} have ${duplicate}`,
    );
  }
}
