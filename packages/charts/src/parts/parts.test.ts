import { avg, count, createEngine, sum } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import { follow } from '../../test/follow';
import { picture } from '../../test/picture';
import { drawDonut, drawPie } from '../pie/draw-pie';
import { drawSunburst } from '../sunburst/draw-sunburst';
import { drawTreeMap } from '../tree-map/draw-tree-map';
import { nested } from './nested';
import { allParts, buildPartTree } from './part';
import { splitNegatives } from './split-negatives';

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

describe('beside a negative sibling', () => {
  const sharesOf = async (rows, query) => {
    const engine = createEngine({ sources: { rows } });
    const result = await follow(engine, queryWith(query), splitNegatives);
    return allParts(buildPartTree(result).parts).map(({ row, share }) => [
      row.x,
      +share.toFixed(3),
    ]);
  };
  const tree = [
    { a: 'X', b: 'x1', x: 90 },
    { a: 'X', b: 'x2', x: -100 },
    { a: 'Y', b: 'y1', x: 10 },
  ];

  test.each([
    [sum, -10],
    [avg, -5],
  ])('a child keeps its size, and its parent its value (%#)', async (aggregate, parent) => {
    const shares = await sharesOf(tree, { groupBy: ['a', 'b'], measures: { x: aggregate('x') } });
    expect(shares).toEqual([
      [10, 0.1],
      [10, 0.1],
      [parent, 0.9],
      [90, 0.9],
    ]);
  });

  test.each([-100, -5])('"Other" counts its positive members, and not %d', async (negative) => {
    const rows = [60, 40, 35, 30, 35, negative].map((x, a) => ({ a, x }));
    const shares = await sharesOf(rows, { groupBy: 'a', measures: { x: sum('x') }, limit: 2 });
    expect(shares).toEqual([
      [60, 0.3],
      [40, 0.2],
      [100, 0.5],
    ]);
  });

  test('so does the "Other" of the parents', async () => {
    const rows = [
      ['A', 50],
      ['B', 30],
      ['C', 20],
      ['D', -100],
    ].map(([a, x]) => ({ a, b: 'p', x }));
    const shares = await sharesOf(rows, {
      groupBy: ['a', 'b'],
      measures: { x: sum('x') },
      limit: 1,
    });
    expect(shares).toEqual(Array(4).fill([50, 0.5]));
  });
});

test('a share stays beside its percent sign after an Arabic name', async () => {
  const { option } = await picture(drawPie, [{ a: 'جدة' }], { groupBy: 'a' });
  expect(option.series[0].label.formatter({ dataIndex: 0 })).toContain(
    '\u2068جدة\u2069 \u2068100%\u2069',
  );
});
