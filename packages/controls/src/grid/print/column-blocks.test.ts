import { expect, test } from 'vitest';
import { columnBlocks } from './column-blocks';

const equal = (count: number): number[] => Array(count).fill(100);

test.each([
  ['a little too wide stay together', equal(6), 1, ['012345']],
  ['spread evenly after those that name the rows', equal(7), 1, ['0123', '0456']],
  ['repeat only in half of the room', equal(8), 4, ['01234', '01567']],
  ['wider than the room get a block of their own', [100, 900, 100], 1, ['01', '02']],
])('columns %s', (_, widths, repeated, blocks) => {
  expect(columnBlocks(widths, repeated, 500).map((block) => block.join(''))).toEqual(blocks);
});
