import {
  cleanup,
  configure,
  fireEvent,
  render,
  screen,
  waitFor,
  within,
} from '@testing-library/react';
import * as imkit from 'imkit';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const { Bars, Gauge, IMProvider, Kpi, PivotTable, Slicer, sum } = imkit;

const sales = [
  { city: 'Lyon', product: 'Tea', amount: 100 },
  { city: 'Lyon', product: 'Jam', amount: 20 },
  { city: 'Nice', product: 'Tea', amount: 7 },
  { city: 'Pau', product: 'Tea', amount: 1 },
];
const measures = { amount: sum('amount').label('Amount') };
const props = { id: 'cities', title: 'Cities', source: 'sales', groupBy: 'city', measures };
const shape = {
  type: 'FeatureCollection',
  features: ['Lyon', 'Nice', 'Pau'].map((id, x) => ({
    type: 'Feature',
    id,
    properties: {},
    geometry: {
      type: 'Polygon',
      coordinates: [
        [
          [x, 0],
          [x, 1],
          [x + 1, 0],
          [x, 0],
        ],
      ],
    },
  })),
};

function show(visual, options = {}) {
  render(
    <StrictMode>
      <IMProvider sources={{ sales }} {...options}>
        <Kpi id="total" source="sales" measures={measures} />
        {visual}
      </IMProvider>
    </StrictMode>,
  );
}

const option = (name) => screen.findByRole('option', { name });
const totalIs = (total) =>
  waitFor(() => expect(screen.getByRole('definition').textContent).toBe(total));

configure({ asyncUtilTimeout: 10_000 });
beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  cleanup();
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.each([
  ['Bars', {}],
  ['Trend', {}],
  ['Pie', {}],
  ['TreeMap', {}],
  ['Sunburst', {}],
  ['VectorMap', { shape }],
])('a click on an option of %s filters the dashboard', async (name, own) => {
  const Visual = imkit[name];
  show(<Visual {...props} {...own} />);
  await totalIs('128');
  fireEvent.click(await option('Lyon: Amount 120'));
  await totalIs('120');
  expect(screen.getByRole('option', { selected: true }).textContent).toBe('Lyon: Amount 120');
});

test('a click with Shift adds to the selection, also where ResizeObserver is mocked', async () => {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      disconnect() {}
    },
  );
  show(<Bars {...props} />);
  fireEvent.click(await option(/Nice/));
  fireEvent.click(await option(/Pau/), { shiftKey: true });
  await totalIs('8');
});

test('a click drills', async () => {
  show(<Bars {...props} />, { drill: { cities: { group1: ['city', 'product'] } } });
  fireEvent.click(await option(/Lyon/));
  fireEvent.click(await option('Jam: Amount 20'));
  await totalIs('20');
});

test('a slicer that is given groupBy in place of a field says what it needs', async () => {
  vi.mocked(console.error).mockReturnValue();
  show(<Slicer {...props} />);
  expect((await screen.findByRole('alert')).textContent).toContain('needs the name of a field');
  await totalIs('128');
  vi.mocked(console.error).mockClear();
});

test('a slicer, a table and a gauge show their values', async () => {
  show(
    <>
      <Slicer id="products" source="sales" field="product" />
      <PivotTable {...props} />
      <Gauge id="gauge" source="sales" measures={measures} max={200} />
    </>,
  );
  await within(await screen.findByRole('group', { name: 'Cities' })).findByText('120');
  fireEvent.click(await option(/Tea/));
  await totalIs('108');
  expect(screen.getByRole('meter').getAttribute('aria-valuenow')).toBe('108');
});
