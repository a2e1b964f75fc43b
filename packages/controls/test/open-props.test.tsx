import { cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import * as imkit from 'imkit';
import { StrictMode, useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';

const { Bars, Card, createEngine, createInteractionManager, filter, IMProvider, sum } = imkit;

const sales = [
  { city: 'Lyon', product: 'Tea', amount: 100, day: '2024-05-15' },
  { city: 'Lyon', product: 'Jam', amount: 20, day: '2024-06-15' },
  { city: 'Nice', product: 'Tea', amount: 7, day: '2024-06-16' },
];
const ring = [
  [0, 0],
  [0, 1],
  [1, 0],
  [0, 0],
];
const geometry = { type: 'Polygon', coordinates: [ring] };
const shape = {
  type: 'FeatureCollection',
  features: ['Lyon', 'Nice'].map((id) => ({ type: 'Feature', id, properties: {}, geometry })),
};
const total = { id: 'a', source: 'sales', measures: { amount: sum('amount').label('Amount') } };
const byCity = { ...total, groupBy: 'city' };
const on = (field) => ({ id: 'a', source: 'sales', field });

const PROPS = {
  Bars: byCity,
  Pie: byCity,
  VectorMap: { ...byCity, shape },
  PivotTable: byCity,
  Slicer: { ...total, field: 'city' },
  DataTable: { id: 'a', source: 'sales' },
  Kpi: total,
  Gauge: total,
  RangeFilter: on('amount'),
  TextSearch: on('city'),
  TimeRangePicker: on('day'),
};

function visual(name, { source = 'sales', filters, ...props }) {
  const query = { source, filters };
  if (name === 'GeoMap') {
    return (
      <imkit.GeoMap id="map" {...props}>
        <imkit.ShapeLayer {...byCity} {...query} shape={shape} />
      </imkit.GeoMap>
    );
  }
  const Visual = imkit[name];
  return <Visual {...PROPS[name]} {...query} {...props} />;
}

function show(children) {
  const manager = createInteractionManager({ engine: createEngine({ sources: { sales } }) });
  render(
    <StrictMode>
      <IMProvider manager={manager}>{children}</IMProvider>
    </StrictMode>,
  );
  return manager;
}

afterEach(cleanup);

const Translated = () => 'Sales';
const parts = {
  title: (
    <>
      <i aria-hidden>★</i> <Translated /> <b>2024</b>
    </>
  ),
  description: 'Before tax',
  actions: <button>Pin</button>,
  footer: <a href="#all">See all</a>,
};
const ALL = [...Object.keys(PROPS), 'GeoMap'];

test.each(ALL)('%s keeps the parts of its card around a custom error', async (name) => {
  const renderError = ({ error }) => <em>Code {error.code}</em>;
  show(visual(name, { ...parts, source: 'slaes', renderError }));
  await screen.findByText('Code UNKNOWN_SOURCE');
  const card = screen.getByRole('group', { name: 'Sales 2024', description: 'Before tax' });
  expect(card.textContent).toBe(
    '★ Sales 2024PinBefore tax' + card.querySelector('.imkit-body').textContent + 'See all',
  );
});

test.each(ALL.filter((name) => !/TextSearch|Picker/.test(name)))(
  '%s shows a custom empty state, once',
  async (name) => {
    const filters = [filter('city').in('Pau')];
    show(visual(name, { filters, renderEmpty: () => <em>Nothing sold</em> }));
    await waitFor(() => expect(screen.getAllByText('Nothing sold')).toHaveLength(1));
  },
);

test('the text of a title names the marks and the download, and follows its component', async () => {
  function Year() {
    const [year, setYear] = useState(2024);
    return <span onClick={() => setYear(2025)}>Sales {year}</span>;
  }
  show(<Bars {...byCity} title={<Year />} />);
  await screen.findByRole('listbox', { name: 'Sales 2024' });
  fireEvent.click(screen.getByText('Sales 2024'));
  await screen.findByRole('button', { name: 'Download Sales 2025' });
});

const lyon = (name) =>
  screen.findByRole(name === 'PivotTable' ? 'rowheader' : 'option', { name: /^Lyon/ });

test.each(['Bars', 'Pie', 'VectorMap', 'GeoMap', 'PivotTable', 'Slicer'])(
  'onMarkClick of %s can prevent the selection',
  async (name) => {
    const onMarkClick = vi.fn((event) => event.metaKey && event.preventDefault());
    const manager = show(visual(name, { onMarkClick }));
    fireEvent.click(await lyon(name), { metaKey: true });
    await manager.idle();
    expect(manager.getFilters()).toEqual([]);
    expect(onMarkClick.mock.lastCall[0]).toMatchObject({
      visualId: 'a',
      row: { city: 'Lyon' },
      label: 'Lyon',
      filters: [{ field: 'city', operation: 'IN', values: ['Lyon'] }],
      shiftKey: false,
    });
    fireEvent.click(await lyon(name));
    await waitFor(() => expect(manager.getFilters()).toMatchObject([{ values: ['Lyon'] }]));
  },
);

test('a row of a DataTable reaches onMarkClick by keyboard', async () => {
  const onMarkClick = vi.fn();
  show(visual('DataTable', { onMarkClick, orderBy: [{ field: 'amount', desc: true }] }));
  const grid = await screen.findByRole('grid');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter'])
    fireEvent.keyDown(grid, { key });
  expect(onMarkClick.mock.calls).toMatchObject([
    [{ row: { product: 'Jam', amount: 20 }, column: { name: 'product' } }],
  ]);
});

test.each([
  ['PivotTable', () => screen.findByRole('gridcell', { name: '120' }), 'Lyon 120'],
  ['DataTable', () => screen.findByRole('gridcell', { name: 'Jam' }), '20'],
  ['Slicer', () => screen.findByRole('option', { name: /Nice/ }), 'Nice 7'],
  ['Kpi', () => screen.findByRole('definition'), '127'],
  ['Gauge', () => screen.findByRole('meter'), '127'],
])('%s shows a custom tooltip', async (name, find, expected) => {
  const renderTooltip = ({ label, format }) => (
    <q>
      Tip {label} {format('amount')}
    </q>
  );
  show(visual(name, { renderTooltip }));
  const element = await find();
  await waitFor(() => {
    fireEvent.pointerMove(element);
    screen.getByText(`Tip ${expected}`);
  });
});

test('a Card needs no provider', () => {
  render(<Card {...parts}>Notes</Card>);
  within(screen.getByRole('group', { name: 'Sales 2024' })).getByText('Notes');
});

test('a Kpi compares by an offset alone', async () => {
  const filters = [filter('day').between('2024-06-01', '2024-06-30')];
  show(visual('Kpi', { filters, compare: '-1 month' }));
  await screen.findByText(/vs 100/);
});

test('a Kpi says that the period it compares with has no data', async () => {
  const filters = [filter('day').between('2024-06-01', '2024-06-30')];
  show(visual('Kpi', { filters, compare: '-5 years' }));
  await screen.findByText('No data for Jun 2019');
});

test('a click on a row of a DataTable has the filters of its filterBy', async () => {
  const onMarkClick = vi.fn();
  show(visual('DataTable', { onMarkClick, select: ['product'], filterBy: 'city' }));
  fireEvent.click(await screen.findByRole('gridcell', { name: 'Jam' }));
  expect(onMarkClick.mock.calls).toMatchObject([
    [{ label: 'Lyon', filters: [{ field: 'city', operation: 'IN', values: ['Lyon'] }] }],
  ]);
});

test.each([
  ['Pie', 'tags', /A row can count in several parts/],
  ['Waterfall', 'tags', /several groups of the list "tags"/],
  ['Sankey', ['city', 'tags'], /several groups of the list "tags"/],
])(
  '%s does not pass off the groups of a list as parts of a whole',
  async (name, groupBy, message) => {
    const silenced = vi.spyOn(console, 'error').mockReturnValue();
    const posts = {
      data: [{ city: 'Lyon', tags: ['red', 'blue'] }],
      fields: { tags: { list: true } },
    };
    const Visual = imkit[name];
    render(
      <IMProvider sources={{ posts }}>
        <Visual id="a" source="posts" groupBy={groupBy} />
      </IMProvider>,
    );
    await screen.findByText(message);
    silenced.mockRestore();
  },
);
