import { onTestFinished } from 'vitest';
import { createDatastore, type StoreDescription } from '../../src';

/** A datastore in memory until the test ends. Its store `t` is keyed by `id`, and `u` is alike. */
export async function openStore(fields: StoreDescription['fields'] = {}) {
  const t: StoreDescription = { fields: { id: 'int', ...fields }, key: ['id'] };
  const datastore = await createDatastore({ stores: { t, u: t } });
  onTestFinished(() => datastore.close());
  return datastore;
}

/** A promise for a test to settle when it chooses. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}
