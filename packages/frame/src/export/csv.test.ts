import { count, createEngine, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { defaultText } from '../text/text';
import { createFormatterOf } from '../text/use-formatter-of';
import { createLabelOf } from '../text/use-label-of';
import { gridOf, toCsv } from './csv';

async function exported(data, query, options) {
  const engine = createEngine({ sources: { data }, ...options });
  const result = await engine.query({ source: 'data', measures: { n: count() }, ...query });
  return gridOf(
    result,
    createLabelOf(createFormatterOf(engine, defaultText), defaultText),
    engine.calendar,
  );
}

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1+1', "'-1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['  =1', "'  =1"],
  ['\t1', `"'\t1"`],
  ['a;=1', '"a;=1"'],
  ['say "hi", twice\n', '"say ""hi"", twice\n"'],
  [-5, '-5'],
  [1234567.891, '1234567.891'],
  ['-9007199254740993', '-9007199254740993'],
  [false, 'false'],
  ['', '""'],
  [null, ''],
])('the cell %j is written as %j', (cell, field) => {
  expect(toCsv([[cell, 1]])).toBe(`${field},1\r\n`);
});

test('totals, "Other" and null are named, and numbers are not rounded', async () => {
  const data = [
    { x: null, y: 9.125 },
    { x: 'a', y: -1 },
    { x: 'b', y: -2 },
  ];
  const groupBy = { field: 'x', top: 1, other: true };
  const measures = { y: sum('y').label('Profit') };
  expect((await exported(data, { groupBy, measures, rollup: true })).rows).toEqual([
    ['x', 'Profit'],
    ['Total', 6.125],
    ['(No value)', 9.125],
    ['Other', -3],
  ]);
});

test('a day is that of the engine’s time zone', async () => {
  const query = { groupBy: { field: 'x', granularity: 'DAY' } };
  const grid = await exported([{ x: '2024-05-14T20:00:00Z' }], query, { timeZone: 'Asia/Tokyo' });
  expect(grid.rows[1]).toEqual(['2024-05-15', 1]);
});
