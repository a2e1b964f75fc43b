import { expect, test } from 'vitest';
import { spyProvider } from '../../test/spy-provider';
import { createEngine, sum } from '..';

const sales = [
  { name: 'A', side: 'x', amount: 9 },
  { name: 'B', side: 'y', amount: 5 },
  { name: null, side: 'x', amount: 3 },
  { name: 'D', side: 'x', amount: 2 },
  { name: 'C', side: 'y', amount: 1 },
];
const ranking = {
  source: 'sales',
  groupBy: 'name',
  measures: { amount: sum('amount') },
  orderBy: [{ field: 'amount', desc: true }],
};

async function lines(query) {
  const { rows } = await createEngine({ sources: { sales } }).query({ ...ranking, ...query });
  return rows.map(
    (row) => `${row.$totals ? 'Total' : row.$other ? 'Other' : row.name} ${row.amount}`,
  );
}

test('kept members follow a limit in order, and one within it appears once', async () => {
  const keep = { name: ['C', 'A', null, 'absent'] };
  expect(await lines({ limit: 2, keep })).toEqual(['A 9', 'B 5', 'null 3', 'C 1']);
  const withTotal = ['Total 20', 'A 9', 'B 5', 'null 3', 'C 1'];
  expect(await lines({ limit: 2, keep, rollup: true })).toEqual(withTotal);
});

test('a kept member is taken out of "Other"', async () => {
  const groupBy = { field: 'name', top: 1, other: true };
  expect(await lines({ groupBy, keep: { name: ['C'] } })).toEqual(['A 9', 'C 1', 'Other 10']);
});

test('a kept member must still pass having', async () => {
  const having = [{ field: 'amount', operation: 'GT', values: [1] }];
  expect(await lines({ limit: 1, having, keep: { name: ['C', 'D'] } })).toEqual(['A 9', 'D 2']);
});

test('a provider is asked for the page and for the kept members, never for every member', async () => {
  const provider = spyProvider({ sales });
  const engine = createEngine({ sources: { sales: { provider } } });
  await engine.query({ ...ranking, limit: 2, keep: { name: ['C'] } });
  expect(provider.calls.map(({ scan }) => [scan.limit, scan.where.length])).toEqual([
    [3, 0],
    [undefined, 1],
  ]);
});

test('keep refuses a name that is no group, and members that are no array', async () => {
  await expect(lines({ keep: { nmae: ['C'] } })).rejects.toThrow('Did you mean "name"?');
  await expect(lines({ keep: { name: 'C' } })).rejects.toThrow('an array of members');
});
