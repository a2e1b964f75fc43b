import { expect, it } from 'vitest';
import { count, createEngine, toText } from '../index';

const names = ['Other', 'Other', 'a|b\n', 'a|b\n', null, null, 'null', 'null', '', '', 'x'];
const engine = createEngine({ sources: { t: names.map((name) => ({ name })) } });

it('quotes text that could pass for null, a total, "Other" or a border', async () => {
  const groupBy = { field: 'name', top: 5, other: true };
  const result = await engine.query({
    source: 't',
    groupBy,
    measures: { n: count() },
    rollup: true,
  });
  expect(toText(result).split('\n')).toEqual([
    '+-------------+----+',
    '|        name |  n |',
    '+-------------+----+',
    '| Grand Total | 11 |',
    '|          "" |  2 |',
    '|     "Other" |  2 |',
    '|     "a|b\\n" |  2 |',
    '|      "null" |  2 |',
    '|        null |  2 |',
    '|       Other |  1 |',
    '+-------------+----+',
  ]);
});

it('says that rows were left out', async () => {
  const result = await engine.query({ source: 't', select: '*', limit: 0 });
  expect(toText(result)).toBe('+------+\n| name |\n+------+\n+------+\n(truncated)');
});
