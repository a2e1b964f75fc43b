import assert from 'node:assert/strict';
import { createDatastore } from 'imkit/datastore';
import { duckdbProvider } from 'imkit/duckdb';
import { createEngine, httpProvider, sum } from 'imkit/engine';
import { createHandler } from 'imkit/server';

const duckdb = await duckdbProvider({ files: { sales: 'sales.csv' } });
const handler = createHandler({
  engine: createEngine({ sources: { sales: { provider: duckdb } } }),
  public: true,
});
const provider = httpProvider({
  url: 'http://localhost/imkit',
  fetch: (url, init) => handler(new Request(url, init)),
});

const { rows } = await createEngine({ sources: { sales: { provider } } }).query({
  source: 'sales',
  groupBy: 'region',
  measures: { total: sum('amount') },
});
assert.deepEqual(rows, [
  { region: 'North', total: 40 },
  { region: 'South', total: 5 },
]);
await duckdb.close();

const datastore = await createDatastore({
  stores: { notes: { fields: { id: 'int' }, key: ['id'] } },
});
await datastore.transaction((tx) => tx.add('notes', [{ id: 1 }, { id: 2 }, { id: 1 }]));
assert.deepEqual(await datastore.query('notes'), [{ id: 1 }, { id: 2 }]);
await datastore.close();
