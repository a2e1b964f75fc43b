import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { createDatastore, type DatastoreOptions, type StoreDescriptions } from '../src';
import { SALES, SHOP } from './shop';

/** A datastore that is closed when the test ends. */
export async function open<const Stores extends StoreDescriptions>(
  options: DatastoreOptions<Stores>,
) {
  const datastore = await createDatastore(options);
  onTestFinished(() => datastore.close());
  return datastore;
}

/** The shop, with its four sales. */
export async function openShop(options: Omit<DatastoreOptions, 'stores'> = {}) {
  const datastore = await open({ ...SHOP, ...options });
  await datastore.transaction((tx) => tx.add('sales', SALES));
  return datastore;
}

/** A path in a new folder, which is removed when the test ends. */
export function newPath(name = 'shop.duckdb'): string {
  const folder = mkdtempSync(join(tmpdir(), 'imkit-datastore-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

/** Matches an error by its code and a part of its message. */
export function failure(code: string, part = '') {
  return { code, message: expect.stringContaining(part) };
}
