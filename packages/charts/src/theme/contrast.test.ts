import { expect, test } from 'vitest';
import { readableOn } from './contrast';

// By WCAG's formula, black and white text are equally legible between the greys #757575 and #767676.
test.each([
  ['#747474', '#fff'],
  ['#777777', '#000'],
  ['rgb(0, 0, 255)', '#fff'],
  ['#0f9b8e', '#000'],
])('text on %s is %s', (fill, expected) => {
  expect(readableOn(fill, '#000', '#fff')).toBe(expected);
});
