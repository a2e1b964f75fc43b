import { avg, count, sum } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import { picture } from '../../test/picture';
import { drawDonut, drawPie } from '../pie/draw-pie';
import { drawSunburst } from '../sunburst/draw-sunburst';
import { drawTreeMap } from '../tree-map/draw-tree-map';
import { nested } from './nested';

const queryWith = (query) => nested({ source: 'rows', measures: { n: count() }, ...query });

describe('a measure that does not add up', () => {
  // The mean of A is 3, although the means of its parts are 1 and 9.
  const rows = [
    ...[1, 1, 1].map((x) => ({ a: 'A', b: 'p', x })),
    { a: 'A', b: 'q', x: 9 },
    { a: 'B', b: 'p', x: 6 },
  ];
  const query = queryWith({ groupBy: ['a', 'b'], measures: { mean: avg('x') } });

  test('sizes an inner arc by its own subtotal', async () => {
    const { option, marks } = await picture(drawSunburst, rows, query);
    const [b, a] = option.series[0].data;
    expect([b.value, a.value]).toEqual([6 / 9, 3 / 9]);
    expect(a.children.map(({ value }) => value / a.value)).toEqual([
      expect.closeTo(0.9),
      expect.closeTo(0.1),
    ]);
    expect(marks.map(({ row }) => row.mean)).toEqual([6, 6, 3, 9, 1]);
    expect(option.graphic[0].style.text).toBe('3.6');
  });

  test('sizes a parent tile by its own subtotal', async () => {
    const { marks } = await picture(drawTreeMap, rows, query);
    const [b, a] = marks.filter(({ row }) => row.$totals).map(({ box }) => box.width);
    expect(b / a).toBeCloseTo(2, 1);
  });
});

test('the slice for the rest is apart from a null and from a member called Other', async () => {
  const rows = [null, null, null, 'Other', 'Other', 'x', 'y'].map((a) => ({ a }));
  const { option, marks } = await picture(drawDonut, rows, queryWith({ groupBy: 'a', limit: 2 }));
  expect(marks.map(({ row }) => row.n)).toEqual([3, 2, 2]);
  expect(marks[2].row.$other.a).toHaveLength(2);
  expect(new Set(option.series[0].data.map(({ id }) => id)).size).toBe(3);
});

test('a pie sends a second group to the sunburst', async () => {
  const drawn = picture(drawPie, [{ a: 1, b: 1 }], { groupBy: ['a', 'b'] });
  await expect(drawn).rejects.toThrow('Use a Sunburst');
});

describe.each([drawPie, drawSunburst, drawTreeMap])('%o', (draw) => {
  const marksOf = async (values) => {
    const rows = values.map((x, a) => ({ a, x }));
    const query = queryWith({ groupBy: 'a', measures: { x: sum('x') } });
    return (await picture(draw, rows, query)).marks.map(({ row }) => row.x);
  };

  test('draws only what is above zero', async () => {
    expect(await marksOf([-5, 0, null, 2])).toEqual([2]);
    expect(await marksOf([-5, null])).toEqual([]);
  });

  test('gathers most of 10,000 categories into one', async () => {
    expect(await marksOf(Array(10_000).fill(1))).toEqual([...Array(40).fill(1), 9960]);
  });
});
