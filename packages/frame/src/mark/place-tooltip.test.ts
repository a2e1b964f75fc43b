import { expect, test } from 'vitest';
import { placeTooltip } from './place-tooltip';

const view = { left: 0, top: 0, right: 408, bottom: 608 };
const share = { x: 0.2, y: 0.5 };

test.each([
  ['towards the middle of its chart', [200, 300], [100, 40], { x: 214, y: 280, scale: 1 }],
  ['on the other side at an edge', [380, 5], [100, 40], { x: 266, y: 4, scale: 1 }],
  ['above its point if no side has room', [200, 300], [300, 40], { x: 50, y: 246, scale: 1 }],
  ['shrunk if it is taller than the view', [20, 300], [200, 1200], { x: 34, y: 4, scale: 0.5 }],
])('a tooltip is %s', (_, [x, y], [width, height], expected) => {
  expect(placeTooltip({ x, y }, share, { width, height }, view)).toEqual(expected);
});
