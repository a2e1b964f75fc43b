import { sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { picture } from '../../test/picture';
import { drawColumns, drawRows } from '../bars/draw-bars';
import { drawHeatMap } from '../heat-map/draw-heat-map';
import { drawScatter } from '../scatter/draw-scatter';
import { drawTrend } from '../trend/draw-trend';
import { withPanels } from './draw-panels';

const rows = [
  { shop: 'A', x: 1, kind: 'nuts', amount: 5 },
  { shop: 'A', x: 2, kind: 'nuts', amount: 10 },
  { shop: 'B', x: 2, kind: 'bolts', amount: 10 },
  { shop: 'B', x: 3, kind: 'nuts', amount: 90_000 },
];
const measures = { amount: sum('amount') };
const size = { width: 300, height: 200 };

async function panelsOf(draw, query) {
  const { panels, legend } = await picture(withPanels(draw, false), rows, { measures, ...query });
  return {
    legend,
    names: panels.map(({ name }) => name),
    drawn: panels.map((each) => each.draw(size)),
  };
}

test.each([
  ['columns', drawColumns, 'x'],
  ['rows', drawRows, 'x'],
  ['a trend', drawTrend, { field: 'x', step: 1 }],
  ['a scatter', drawScatter, 'x'],
])(
  'panels of %s put equal marks in equal places, and have only their own',
  async (_, draw, groupBy) => {
    const query = {
      groupBy,
      pivotBy: 'shop',
      measures: { ...measures, ...(draw === drawScatter && { x2: sum('x') }) },
    };
    const { names, drawn } = await panelsOf(draw, query);
    expect(names).toEqual(['A', 'B']);
    expect(drawn.map(({ marks }) => marks.map(({ row }) => row.shop + row.x))).toEqual([
      ['A1', 'A2'],
      ['B2', 'B3'],
    ]);
    const [a, b] = drawn;
    expect({ ...a.marks[1], row: null }).toEqual({ ...b.marks[0], row: null });
    const frameOf = ({ option }) => [
      option.grid,
      ...[option.xAxis, option.yAxis].map(({ min, max }) => [min, max]),
    ];
    expect(frameOf(a)).toEqual(frameOf(b));
  },
);

test('one legend has the series of every panel, and totals get no panel', async () => {
  const { legend, names } = await panelsOf(drawColumns, {
    groupBy: 'x',
    pivotBy: ['kind', 'shop'],
    rollup: ['shop'],
  });
  expect([legend.map(({ name }) => name), names]).toEqual([
    ['bolts', 'nuts'],
    ['A', 'B'],
  ]);
});

test('a chart that has no scales to share is refused', async () => {
  await expect(panelsOf(drawHeatMap, { groupBy: 'x', pivotBy: 'shop' })).rejects.toThrow(
    'cannot repeat this chart',
  );
});
