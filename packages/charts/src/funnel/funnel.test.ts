import { count, filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { picture } from '../../test/picture';
import { drawFunnel } from './draw-funnel';

const rows = Object.entries({ Visit: 8, Cart: 4, Paid: 1, Spam: 3 }).flatMap(([stage, n]) =>
  Array(n).fill({ stage }),
);
const read = ({ marks }) =>
  marks.map(({ heading, details }) => [heading, ...details.map(({ value }) => value)].join(' '));
const inOrder =
  (values, field = 'stage') =>
  (result, context) =>
    drawFunnel(result, context, { order: { field, values } });

test('listed stages convert from the first and the previous, and an empty one is zero', async () => {
  const drawn = await picture(inOrder(['Visit', 'Cart', 'Paid', 'Renewed', 'Spam']), rows, {
    groupBy: 'stage',
  });
  expect(read(drawn)).toEqual([
    'Visit 100%',
    'Cart 50% 50%',
    'Paid 12.5% 25%',
    'Renewed 0% 0%',
    'Spam 37.5%',
  ]);
});

test('the stages of one field do not apply to another', async () => {
  const drawn = await picture(inOrder(['Web'], 'channel'), rows, { groupBy: 'stage' });
  expect(drawn.marks).toHaveLength(4);
});

test('without a group, each measure is a stage', async () => {
  const measures = { all: count(), paid: count().filter(filter('stage').in('Paid', 'Spam')) };
  const drawn = await picture(inOrder([]), rows, { measures });
  expect(read(drawn)).toEqual(['all 100%', 'paid 25% 25%']);
  expect(drawn.marks.map(({ column }) => column.name)).toEqual(['all', 'paid']);
});

test('a stage that a limit left out is not drawn as zero', async () => {
  const query = { groupBy: 'stage', orderBy: [{ field: 'n', desc: true }], limit: 2 };
  const drawn = await picture(inOrder(['Visit', 'Cart', 'Paid']), rows, query);
  expect(read(drawn)).toEqual(['Visit 100%', 'Cart 50% 50%']);
});
