import { expect, test } from 'vitest';
import { count, createEngine, field, filter, rate, sum, timeOffset, type Query } from '.';

const data = [
  { day: '2024-01-01', amount: 1, tags: ['red', 'blue'] },
  { day: '2024-02-01', amount: 2, tags: ['red'] },
  { day: '2024-02-01', amount: 4, tags: ['red', 'blue'] },
  { day: '2024-02-01', amount: 8, tags: ['green'] },
];
const fields = { tags: { list: true } };
const open = () => createEngine({ sources: { posts: { data, fields } } });

async function rowsOf(query: Omit<Query, 'source'>, engine = open()) {
  const { rows, columns } = await engine.query<Query>({ source: 'posts', ...query });
  return rows.map((row) => columns.map(({ name }) => row[name]));
}

test('a share is of the rows, each counted once', async () => {
  const measures = { share: rate(count(), { using: 'tags' }) };
  expect(await rowsOf({ groupBy: 'tags', measures })).toEqual([
    ['blue', 50],
    ['green', 25],
    ['red', 75],
  ]);
});

test('each element is compared with its own earlier value', async () => {
  const before = timeOffset(sum('amount'), { using: 'day', offset: '-1 month' });
  const filters = [filter('day').ge('2024-02-01').lt('2024-03-01'), filter('tags').in('red')];
  expect(
    await rowsOf({ groupBy: 'tags', measures: { now: sum('amount'), before }, filters }),
  ).toEqual([
    ['blue', 4, 1],
    ['red', 6, 1],
  ]);
});

test('fill lists the other elements under a filter on the list', async () => {
  const query = { groupBy: { field: 'tags', fill: true }, measures: { n: count() } };
  expect(await rowsOf({ ...query, filters: [filter('tags').in('blue')] })).toEqual([
    ['blue', 2],
    ['green', 0],
    ['red', 2],
  ]);
});

test('a match by element lists only the elements that pass', async () => {
  const filters = [{ ...filter('tags').contains('re'), match: 'element' as const }];
  expect(await rowsOf({ groupBy: 'tags', measures: { n: count() }, filters })).toEqual([
    ['green', 1],
    ['red', 3],
  ]);
});

test('tiles give the same answers as scans', async () => {
  const engine = open();
  const measures = { n: sum('amount') };
  await engine.prepare({ source: 'posts', groupBy: 'tags', measures }, 'amount');
  await engine.prepare({ source: 'posts', measures }, 'tags');
  const few = [filter('amount').in(1, 2)];
  expect(await rowsOf({ groupBy: 'tags', measures, filters: few }, engine)).toEqual([
    ['blue', 1],
    ['red', 3],
  ]);
  expect(await rowsOf({ measures, filters: few }, engine)).toEqual([[3]]);
  expect(await rowsOf({ measures, filters: [filter('tags').in('red', 'blue')] }, engine)).toEqual([
    [7],
  ]);
});

test('what needs one value in each row refuses a list by name', async () => {
  const sets = { field: 'tags', as: 'hue', sets: { warm: ['red'] } };
  await expect(rowsOf({ groupBy: sets })).rejects.toThrow('Cannot use the list "tags" in a group');
  await expect(rowsOf({ select: '*', fields: { copy: { value: field('tags') } } })).rejects.toThrow(
    'Cannot use the list "tags" to compute the field "copy"',
  );
  await expect(rowsOf({ select: '*', fields: { amount: { list: true } } })).rejects.toThrow(
    'needs a column of arrays',
  );
});
