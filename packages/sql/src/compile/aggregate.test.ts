import { sql } from '@imkit/engine';
import { expect, it } from 'vitest';
import { openDatabase, rowsOf } from '../../test/open-database';

const TABLES = `
  CREATE SCHEMA shop;
  CREATE TABLE shop.sales AS FROM (VALUES (1, 2), (2, 3)) AS t(id, quantity);
  CREATE TABLE products AS FROM (VALUES (1, 10), (2, 100)) AS t(id, price)`;

const joins = {
  product: { table: 'products', on: { id: 'id' } },
  tax: { data: [{ id: 2, rate: 0.5 }], on: { id: 'id' } },
};

it.each([
  ['sum(quantity)', 5],
  ['sum(sales.quantity * product.price)', 320],
  ['sum(price * tax.rate) -- a comment', 50],
  ['sum(quantity) / 0', null],
])('reads the SQL aggregate %s as a float', async (text, value) => {
  const { provider } = await openDatabase(TABLES);
  const measures = { value: sql(text) };
  expect(await rowsOf(provider, { measures }, { table: 'shop.sales', joins })).toEqual([[value]]);
});
