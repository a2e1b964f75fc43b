import { count, createEngine, max, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { defaultText } from '../text/text';
import { createFormatterOf } from '../text/use-formatter-of';
import { createLabelOf } from '../text/use-label-of';
import { toCsv } from './csv';
import { gridOf } from './grid';

async function exported(data, query, options) {
  const engine = createEngine({ sources: { data }, ...options });
  const result = await engine.query({ source: 'data', measures: { n: count() }, ...query });
  const labelOf = createLabelOf(createFormatterOf(engine, defaultText), defaultText);
  return toCsv(gridOf(result, labelOf).rows, engine.calendar).trimEnd().split('\r\n');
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
  expect(await exported(data, { groupBy, measures, rollup: true })).toEqual([
    'x,Profit',
    'Total,6.125',
    '(No value),9.125',
    'Other,-3',
  ]);
});

test('a day is that of the engine’s time zone', async () => {
  const query = { groupBy: { field: 'x', granularity: 'DAY' } };
  const lines = await exported([{ x: '2024-05-14T20:00:00Z' }], query, { timeZone: 'Asia/Tokyo' });
  expect(lines[1]).toBe('2024-05-15,1');
});

test.each(['America/Los_Angeles', 'Asia/Tokyo'])('a date has no time in %s', async (timeZone) => {
  const data = [{ day: '2024-05-14', local: '2024-05-14T08:30:00', at: '2024-05-14T20:00:00Z' }];
  const linesOf = (query) => exported(data, query, { timeZone });
  expect((await linesOf({ select: '*', measures: undefined }))[1]).toBe(
    '2024-05-14,2024-05-14 08:30:00,2024-05-14T20:00:00.000Z',
  );
  expect((await linesOf({ groupBy: 'day', measures: { last: max('day') } }))[1]).toBe(
    '2024-05-14,2024-05-14',
  );
});
