import { count, filter, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { drawColumns } from '../src/bars/draw-bars';
import { drawPie } from '../src/pie/draw-pie';
import { drawSankey } from '../src/sankey/draw-sankey';
import { cssColorsOf, fixedColors } from '../src/theme/value-colors';
import { picture } from './picture';
import { categoryColors } from '../src/theme/category-colors';

const theme = {
  text: '#1a2030',
  muted: '#5d667a',
  border: '#e1e4eb',
  surface: '#ffffff',
  palette: ['#5b6cf0', '#0f9b8e', '#d97a0b', '#d9488a', '#8e55dd', '#1d8fd1', '#6b9420', '#7a8499'],
  fontFamily: 'sans-serif',
  fontSize: 12,
};
const cities = Array.from({ length: 100 }, (_, i) => ({
  city: `C${i}`,
  region: `R${i % 5}`,
  x: 1,
}));

/** Draws with the real palette and any fixed colours. */
function drawn(draw, rows, query, { dashboard = {}, valueColors = [] } = {}) {
  const fixedColorOf = fixedColors(valueColors, theme);
  const colored = (result, context) => {
    const colorOf = categoryColors(dashboard, theme, result.rows, fixedColorOf);
    return draw(result, { ...context, theme, colorOf, fixedColorOf }, { limit: 10 });
  };
  return picture(colored, rows, query);
}

async function sliceColors(rows, filters, options) {
  const { option, marks } = await drawn(drawPie, rows, { groupBy: 'city', filters }, options);
  const colors = option.series[0].data.map(({ itemStyle }) => itemStyle.color);
  return Object.fromEntries(marks.map(({ row }, i) => [row.city, colors[i]]));
}
const distinct = (colors) => new Set(Object.values(colors)).size;

test('each of five regions in turn has six colours, and the same ones the next time', async () => {
  const dashboard = {};
  const visit = async () => {
    const seen = [];
    for (const region of ['R0', 'R1', 'R2', 'R3', 'R4'])
      seen.push(
        await sliceColors(cities.slice(0, 30), [filter('region').in(region)], { dashboard }),
      );
    return seen;
  };
  const first = await visit();
  expect(first.map(distinct)).toEqual([6, 6, 6, 6, 6]);
  // Thirty cities have shared 24 colours so far, so six of them move while they are drawn together.
  const all = await sliceColors(cities.slice(0, 30), [], { dashboard });
  const before = Object.assign({}, ...first);
  expect(distinct(all)).toBe(30);
  expect(Object.keys(all).filter((city) => all[city] === before[city])).toHaveLength(24);
  expect(await visit()).toEqual(first);
});

test.each([
  ['a hundred members', cities, { n: count() }],
  [
    'twenty members by five measures',
    cities.slice(0, 20),
    Object.fromEntries([...'abcde'].map((name) => [name, count()])),
  ],
])('%s are a hundred colours', async (_, rows, measures) => {
  const { legend } = await drawn(drawColumns, rows, { groupBy: 'x', pivotBy: 'city', measures });
  expect(distinct(legend.map(({ color }) => color))).toBe(100);
});

test('the columns of a Sankey share no colour', async () => {
  const { option } = await drawn(drawSankey, cities.slice(0, 5), { groupBy: ['region', 'city'] });
  expect(distinct(option.series[0].data.map(({ itemStyle }) => itemStyle.color))).toBe(10);
});

test("a visual's fixed colour comes before the dashboard's, and no other value takes it", async () => {
  const valueColors = [
    { C1: '#5b6cf0' },
    { city: { C1: 'red', C2: 'gold' }, region: { C0: 'red' } },
  ];
  const query = { groupBy: 'x', pivotBy: 'city' };
  const { legend } = await drawn(drawColumns, cities.slice(0, 3), query, { valueColors });
  expect(legend.map(({ color }) => color)).toEqual(['#0f9b8e', '#5b6cf0', 'gold']);
});

test('lone bars take the colours of their values, and series those of their measures', async () => {
  const valueColors = [{ C1: 'red', b: '#5b6cf0' }];
  const rows = [...cities.slice(0, 2), { city: 'constructor', x: 1 }];
  const lone = await drawn(drawColumns, rows, { groupBy: 'city' }, { valueColors });
  expect(lone.option.series[0].data.map(({ itemStyle }) => itemStyle?.color)).toEqual([
    undefined,
    'red',
    undefined,
  ]);
  const measures = { a: count(), b: sum('x') };
  const { legend } = await drawn(drawColumns, rows, { groupBy: 'city', measures }, { valueColors });
  expect(legend.map(({ color }) => color)).toEqual(['#0f9b8e', '#5b6cf0']);
});

test('a colour that is not text is refused by name', () => {
  expect(() => cssColorsOf([{ city: { Lyon: 3 } }])).toThrow('valueColors has 3 for "Lyon"');
});
