import { expect, test } from 'vitest';
import { shortenAll } from './shorten';

const graphemes = (text) => [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
const cut = (labels, room) => shortenAll(labels, (text) => graphemes(text).length <= room);

test.each([
  [['Lyon', 'Aix-en-Provence'], 8, ['Lyon', 'Aix-en-…']],
  [['Regional office North', 'Regional office South'], 10, ['Regi…North', 'Regi…South']],
  [['Team 👨‍👩‍👧‍👦👨‍👩‍👧‍👦👨‍👩‍👧‍👦'], 7, ['Team 👨‍👩‍👧‍👦…']],
  [['Store 12345 east'], 9, ['Store…']],
  [['Warehouse no. 1001', 'Warehouse no. 1002'], 9, ['Ware…1001', 'Ware…1002']],
  [['The same name', 'The same name'], 6, ['The s…', 'The s…']],
])('%j in %d places is %j', (labels, room, expected) => {
  expect(cut(labels, room)).toEqual(expected);
});

test.each([4, 7, 12, 20])('labels that differ anywhere stay different in %d places', (room) => {
  const labels = ['North', 'South'].flatMap((side) =>
    ['', ' A', ' B', ' 🇫🇷', ' 🇫🇮', 'eee', 'eeee'].map((end) => `Region ${side} sales office${end}`),
  );
  const shortened = cut(labels, room);
  expect(new Set(shortened).size).toBe(labels.length);
  expect(Math.max(...shortened.map((text) => graphemes(text).length))).toBeLessThanOrEqual(room);
});
