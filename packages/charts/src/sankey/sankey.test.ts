import { avg, count, countDistinct, filter, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { picture } from '../../test/picture';
import { checkFlows } from './check-flows';
import { drawSankey } from './draw-sankey';

async function flows(paths, limit) {
  const rows = paths.map(([a, b, c]) => ({ a, b, c }));
  const draw = (result, context) => drawSankey(result, context, { limit });
  const { marks } = await picture(draw, rows, { groupBy: ['a', 'b', 'c'] });
  return Object.fromEntries(marks.map(({ heading, row }) => [heading, row]));
}

test('a node and a link count every path through them', async () => {
  const rows = await flows(['ABC', 'ABD', 'EBC', 'EFC'], 10);
  expect(rows['B (b)']).toMatchObject({ n: 3, b: 'B', $totals: ['a', 'c'] });
  expect(rows['B → C']).toMatchObject({ n: 2, $totals: ['a'] });
  expect(rows['C (c)'].n).toBe(3);
});

test('a column has one Other, which leaves out the nodes beside it', async () => {
  const rows = await flows(['AXZ', 'AXZ', 'APZ', 'BQZ', 'BYZ', 'BYZ'], 2);
  expect(rows['Other (b)']).toMatchObject({ n: 2, $other: { b: ['X', 'Y'] } });
  expect(rows['B → Other'].n).toBe(1);
});

const check = (m, groupBy = ['a', 'b']) => checkFlows({ source: 's', groupBy, measures: { m } });

test.each([avg('x'), countDistinct('x'), sum('x').divide(count()), count().plus(1)])(
  'a measure that does not add up is refused (%#)',
  (measure) => expect(() => check(measure)).toThrow('would make "m" wrong'),
);

test('sums that are filtered, scaled and subtracted add up', () => {
  const net = sum('x').filter(filter('a').in(1)).minus(sum('y')).divide(1000);
  expect(() => check(net)).not.toThrow();
});

test('one group is too few', () => {
  expect(() => check(count(), 'a')).toThrow('two or more groups');
});
