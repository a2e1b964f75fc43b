import {
  copyFileSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, it } from 'vitest';
import { EDGES } from '../../test/every-type';
import { FORMAT_1 } from '../../test/format-1';
import { failure, newPath, open, openShop } from '../../test/open';
import { SALES, SHOP } from '../../test/shop';
import { createDatastore, type DatastoreOptions } from '..';

/** A digest of each file in a path's folder. */
function folderOf(path: string) {
  const digest = (name: string) =>
    createHash('md5')
      .update(readFileSync(join(dirname(path), name)))
      .digest('hex');
  return readdirSync(dirname(path)).map((name) => [name, digest(name)]);
}

async function expectRefusal(options: DatastoreOptions, code: string, message: string) {
  const before = folderOf(options.path!);
  await expect(createDatastore(options)).rejects.toMatchObject(failure(code, message));
  expect(folderOf(options.path!)).toEqual(before);
}

/** Runs SQL on a file, and gives a copy whose log still holds the change, as after a crash. */
async function crashedAfter(sql: string, path = newPath()) {
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  await connection.run(sql);
  const copy = newPath();
  for (const end of ['', '.wal']) copyFileSync(path + end, copy + end);
  connection.closeSync();
  instance.closeSync();
  return copy;
}

it('opens a file of format 1', async () => {
  const path = newPath();
  const fixture = new URL('../../test/format-1.duckdb.gz', import.meta.url);
  writeFileSync(path, gunzipSync(readFileSync(fixture)));
  const datastore = await open({ ...FORMAT_1, path });
  const row = { ...EDGES, id: 1, Text: null };
  const { history, counts, ids, ...where } = EDGES;
  expect(await datastore.query('things', { where })).toEqual([row]);
  expect(await datastore.plan('things', { where })).toMatchObject({ access: 'index' });
  expect(await datastore.branch('what if').get('things', { id: 1, Text: null })).toEqual({
    ...row,
    ratio: 2,
  });
  expect((await datastore.branches())[1]).toMatchObject({ owners: ['ana'], readers: ['staff'] });
  await datastore.transaction((tx) => tx.add('things', [row]));
  expect([await datastore.count('things'), await datastore.count('kinds')]).toEqual([2, 1]);
});

it.each(['', 'id,city\n1,Paris\n'])('refuses the file %j untouched', async (content) => {
  const path = newPath('sales.csv');
  writeFileSync(path, content);
  await expectRefusal({ ...SHOP, path }, 'INVALID_FILE', 'sales.csv');
});

it("refuses another program's database untouched, and its log", async () => {
  const path = await crashedAfter('CREATE TABLE mine AS SELECT 1');
  await expectRefusal({ ...SHOP, path }, 'INVALID_FILE', 'not an imkit datastore');
  copyFileSync(`${path}.wal`, `${path}2.wal`);
  await expectRefusal({ ...SHOP, path: `${path}2` }, 'INVALID_FILE', 'without its database');
});

it('says that a file which was cut short is damaged, and not that it is foreign', async () => {
  const path = newPath();
  await (await openShop({ path })).close();
  truncateSync(path, statSync(path).size / 2);
  await expectRefusal({ ...SHOP, path }, 'INVALID_FILE', 'IO Error');
});

it('refuses a newer format untouched', async () => {
  const own = newPath();
  await (await openShop({ path: own })).close();
  const path = await crashedAfter('UPDATE imkit.format SET version = 2', own);
  await expectRefusal({ ...SHOP, path }, 'INVALID_FILE', 'has format 2');
});

it('refuses a file that is open, by any name, until it is closed', async () => {
  const path = newPath("it's imkit.duckdb");
  const shop = await openShop({ path });
  symlinkSync(path, `${path}.link`);
  for (const name of [path, `${path}.link`]) {
    await expect(createDatastore({ ...SHOP, path: name })).rejects.toMatchObject(failure('BUSY'));
  }
  await shop.close();
  expect(await (await open({ ...SHOP, path })).query('sales')).toEqual(SALES);
});

const { sales } = SHOP.stores;
const withSales = (change: object) => ({
  ...SHOP,
  stores: { ...SHOP.stores, sales: { ...sales, ...change } },
});
const withFields = (fields: object) => withSales({ fields: { ...sales.fields, ...fields } });

it('names each change of schema that would lose something, and changes nothing', async () => {
  const path = newPath();
  const shop = await openShop({ path });
  await shop.createBranch('b');
  await shop.transaction((tx) => tx.remove('sales', {}));
  await shop.close();
  const { city, ...fewer } = sales.fields;
  const changes: [DatastoreOptions, string][] = [
    [{ stores: { sales } }, '"products" is missing; the store "makers" is missing'],
    [withSales({ fields: fewer }), '"city" of store "sales" is missing'],
    [withFields({ city: 'int' }), 'was of type string and is now int'],
    [withFields({ amount: 'double' }), 'no longer nullable'],
    [withSales({ key: ['id', 'city'] }), 'was ["id"] and is now ["id","city"]'],
  ];
  for (const [options, message] of changes) {
    await expectRefusal({ ...options, path }, 'SCHEMA_MISMATCH', message);
  }
  const references = { home: { from: 'makers', to: 'sales', on: { country: 'city' } } };
  await expectRefusal(
    { ...SHOP, references, path },
    'SCHEMA_MISMATCH',
    'branch "b" have city "Paris"',
  );
});

it('adds stores, fields and indexes, and widens fields, on every branch', async () => {
  const path = newPath();
  const shop = await openShop({ path });
  await shop.createBranch('b');
  await shop.close();
  const added = { City: { type: 'string', default: 'new' }, id: 'long' };
  const { stores } = withSales({
    fields: { ...added, ...sales.fields, ...added, productId: { type: 'int', nullable: true } },
    indexes: [['city', 'City']],
  });
  const changed = {
    stores: { Sales: { fields: { n: 'int' } }, ...stores },
    path,
  } as DatastoreOptions;
  await (await open(changed)).close();
  const datastore = await open(changed);
  for (const branch of [datastore, datastore.branch('b')]) {
    const where = { city: 'Lyon', City: 'new' };
    expect(await branch.query('sales', { where })).toEqual([{ ...SALES[1], City: 'new' }]);
    expect(await branch.plan('sales', { where })).toMatchObject({ access: 'index' });
    await branch.transaction((tx) => tx.add('sales', [{ id: 2 ** 40, productId: null }]));
    expect([await branch.count('sales'), await branch.count('Sales')]).toEqual([5, 0]);
  }
});
