import { createEngine, filter, sum } from '@imkit/engine';
import { defaultText, createFormatterOf, createLabelOf } from '@imkit/frame';
import { expect, test } from 'vitest';
import { layOutPivot, pivotTrees } from './pivot-layout';
import { pivotExport } from './pivot-export';

const sales = [
  { land: 'FR', town: 'Lyon', way: 'shop', n: 1 },
  { land: 'FR', town: 'Paris', way: 'web', n: 2 },
  { land: 'US', town: 'Austin', way: 'shop', n: 4 },
  { land: 'US', town: 'Boston', way: 'web', n: 8 },
  { land: 'DE', town: 'Bonn', way: 'web', n: 16 },
];

async function sheet(query, view = {}, data = sales) {
  const engine = createEngine({ sources: { sales: data } });
  const result = await engine.query({
    source: 'sales',
    measures: { n: sum('n') },
    rollup: true,
    ...query,
  });
  const trees = pivotTrees(result);
  const plain = { isExpanded: () => true, grandTotals: true, ...view };
  const sorted = layOutPivot(trees, plain).columns[view.sortBy];
  const layout = layOutPivot(trees, {
    ...plain,
    sort: sorted && { field: sorted.key, desc: view.desc },
  });
  const { rows, truncated } = pivotExport(
    layout,
    createLabelOf(createFormatterOf(engine, defaultText), defaultText),
  );
  const textOf = (cell) => (cell?.column ? (cell.label ?? cell.value) : cell);
  return [...rows.map((row) => row.map(textOf).join()), ...(truncated ? ['partial'] : [])];
}

test('two by two with totals exports three by three, filtered and in screen order', async () => {
  const query = { groupBy: 'land', pivotBy: 'way', filters: [filter('land').notIn('DE')] };
  expect(await sheet(query, { sortBy: 2, desc: true })).toEqual([
    'way,shop,web,Total',
    'land,n,n,n',
    'US,4,8,12',
    'FR,1,2,3',
    'Total,5,10,15',
  ]);
});

test('a total is distinguished from null and from empty text, on either axis', async () => {
  const data = [
    { key: 'a', n: 1 },
    { key: '', n: 2 },
    { key: null, n: 4 },
  ];
  expect(await sheet({ groupBy: 'key' }, {}, data)).toEqual([
    'key,n',
    '(Empty),2',
    'a,1',
    '(No value),4',
    'Total,7',
  ]);
  expect(await sheet({ pivotBy: 'key' }, {}, data)).toEqual([
    '(Empty),a,(No value),Total',
    'n,n,n,n',
    '2,1,4,7',
  ]);
});

test('under a limit the total covers every row, and the export says that it is partial', async () => {
  expect(await sheet({ groupBy: 'land', limit: 2 })).toEqual([
    'land,n',
    'DE,16',
    'FR,3',
    'Total,31',
    'partial',
  ]);
});

test('a sort by one column orders siblings, with empty cells last', async () => {
  const lines = await sheet(
    { groupBy: ['land', 'town'], pivotBy: 'way' },
    { sortBy: 0, desc: true },
  );
  expect(lines.slice(2).map((line) => line.split(',', 2).join(' '))).toEqual([
    ...['US Total', 'US Austin', 'US Boston', 'FR Total', 'FR Lyon', 'FR Paris'],
    ...['DE Total', 'DE Bonn', 'Total '],
  ]);
});

test('"Other" stays last whatever its value', async () => {
  const groupBy = { field: 'land', top: 1, other: true };
  expect(await sheet({ groupBy }, { sortBy: 0, desc: false })).toEqual([
    'land,n',
    'DE,16',
    'Other,15',
    'Total,31',
  ]);
});

test('a collapsed column leaves its subtotal, which otherwise follows its members', async () => {
  const isExpanded = ({ header }) => header.land === 'FR';
  expect(await sheet({ pivotBy: ['land', 'town'] }, { isExpanded, grandTotals: false })).toEqual([
    'DE,FR,FR,FR,US',
    'Total,Lyon,Paris,Total,Total',
    'n,n,n,n,n',
    '16,1,2,3,12',
  ]);
});
