import { createEngine, filter, ImkitError, memoryProvider, sum } from '@imkit/engine';
import { expect, it } from 'vitest';
import { browserOf } from '../../test/shop';
import { createHandler } from '../create-handler';

const provider = memoryProvider({
  orders: [
    { customer: 1, amount: 1 },
    { customer: 2, amount: 2 },
  ],
  people: [
    { id: 1, name: 'Open', isSecret: false },
    { id: 2, name: 'Hidden', isSecret: true },
  ],
});
const engine = createEngine({
  sources: {
    orders: { provider, joins: { buyer: { table: 'people', on: { customer: 'id' } } } },
    customers: { provider, table: 'people' },
  },
});

async function buyersGiven(customerFilters) {
  const rowFilters = (_, source) => (source === 'customers' ? customerFilters() : []);
  const browser = browserOf(createHandler({ engine, authenticate: () => 'A', rowFilters }), 'A');
  const query = { source: 'orders', groupBy: 'buyer.name', measures: { total: sum('amount') } };
  return (await browser.query(query)).rows.map(Object.values);
}

it("reads null through a source's own join where another source hides the row", async () => {
  expect(await buyersGiven(() => [filter('isSecret').in(false)])).toEqual([
    ['Open', 1],
    [null, 2],
  ]);
});

it('matches every row of a table whose source has no filter', async () => {
  expect(await buyersGiven(() => [])).toEqual([
    ['Hidden', 2],
    ['Open', 1],
  ]);
});

it('matches no row of a table whose source is closed to the user', async () => {
  const deny = () => {
    throw new ImkitError('UNAUTHORIZED', 'No.');
  };
  expect(await buyersGiven(deny)).toEqual([[null, 3]]);
});
