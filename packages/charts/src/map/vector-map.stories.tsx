import { filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, spyOn, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import {
  card,
  chart,
  clickMark,
  expectChips,
  expectMarks,
  expectOrders,
  mark,
  press,
} from '../../../../.storybook/gestures';
import { coordsOf, drag, pressKeys, tap } from '../../../../.storybook/pointer';
import { orders } from '../../../../.storybook/sales';
import { cities, countries } from '../../test/shapes';
import { Bars } from '../bars/bars';
import { registerShape } from './shape/shape';
import { VectorMap } from './vector-map';

registerShape('islands', countries);
registerShape('France-cities', cities.France);
registerShape('Japan-cities', cities.Japan);

const meta = {
  title: 'Map places/VectorMap',
  component: VectorMap,
  tags: ['autodocs'],
  args: { id: 'map', source: 'sales', groupBy: 'country', measures: orders, shape: 'islands' },
  render: (args, { parameters }) => (
    <StoryDashboard drill={parameters.drill} filters={parameters.filters}>
      <VectorMap {...args} />
      <Bars id="bars" source="sales" groupBy="channel" measures={orders} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof VectorMap>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A shape answers to a click, a tap and the keyboard. */
export const ShadedRegions: Story = {
  async play() {
    await clickMark('map', 'Japan');
    await clickMark('map', 'Brazil', { shift: true });
    await expectOrders(({ country }) => country === 'Japan' || country === 'Brazil');
    await tap(await mark('map', 'Germany'));
    await expectChips('Country in Germany');
    (await chart('map')).focus();
    await pressKeys('Home', 'Enter');
    await expectChips('Country in Brazil');
  },
};

/** Under CSS zoom, the map keeps up with the pointer, and the buttons zoom about its middle. */
export const PanUnderCssZoom: Story = {
  tags: ['!dev', '!autodocs'],
  decorators: [(story) => <div style={{ zoom: 0.5 }}>{story()}</div>],
  async play() {
    const pointerTarget = async () => coordsOf(await mark('map', 'France'));
    const home = await pointerTarget();
    await drag(home, { ...home, clientX: home.clientX + 30 });
    const moved = (await pointerTarget()).clientX;
    await expect(moved).toBeCloseTo(home.clientX + 30, -0.5);
    const { left, width } = (await chart('map')).getBoundingClientRect();
    const middle = left + width / 2;
    await press('Zoom in');
    await expect((await pointerTarget()).clientX).toBeCloseTo(middle + 2 * (moved - middle), -1);
  },
};

/** A drag selects nothing, the view outlasts new data, and it follows the keyboard. */
export const PanAndZoom: Story = {
  async play() {
    const pointerTargetOf = async (name: string) => coordsOf(await mark('map', name));
    const home = await pointerTargetOf('France');
    const apart = (await pointerTargetOf('Germany')).clientX - home.clientX;
    await drag(home, { ...home, clientX: home.clientX + 30 });
    await expect((await pointerTargetOf('France')).clientX).toBeCloseTo(home.clientX + 30, -0.5);
    await expectChips();

    await press('Zoom in');
    const moved = await pointerTargetOf('France');
    await expect((await pointerTargetOf('Germany')).clientX - moved.clientX).toBeCloseTo(
      2 * apart,
      0,
    );
    await clickMark('bars', 'Store');
    await expectOrders(({ channel }) => channel === 'Store');
    await expect(await pointerTargetOf('France')).toEqual(moved);

    await press('Zoom in');
    const list = await chart('map');
    list.focus();
    await pressKeys('End');
    const japan = list.querySelector('[aria-label^="Japan"]')!;
    await waitFor(() => expect(coordsOf(japan).clientX).toBeCloseTo(coordsOf(list).clientX, -0.5));

    await press('Reset the view');
    await expect((await pointerTargetOf('France')).clientX).toBeCloseTo(home.clientX, 0);
  },
};

const top = { shape: 'islands', zoom: 3, center: [4, 49] };
const byValue = { France: { shape: cities.France, zoom: 4.3, center: [2, 46.7] } };

/** Each level names its shape, zoom and centre, which can depend on what was chosen above. */
export const DrillDown: Story = {
  parameters: {
    drill: {
      map: {
        group1: [
          { field: 'country', default: top },
          { field: 'city', default: top, prevFilterValue: byValue },
        ],
      },
    },
  },
  async play() {
    const across = async (a: string, b: string) =>
      coordsOf(await mark('map', b)).clientX - coordsOf(await mark('map', a)).clientX;
    const before = await across('France', 'Germany');
    await clickMark('map', 'France');
    await expectMarks('map', ['Paris', 'Lyon', 'Nice']);
    await press('All');
    await expect(await across('France', 'Germany')).toBeCloseTo(before, 0);
  },
};

/** A template needs no click: a filter from a link leads to the same shapes. */
export const ShapesFromATemplate: Story = {
  parameters: {
    filters: [{ ...filter('country').in('Japan'), source: 'sales' }],
    drill: { map: { group1: ['country', { field: 'city', default: { shape: '{name}-cities' } }] } },
  },
  play: () => expectMarks('map', ['Tokyo', 'Osaka']),
};

let loads = 0;

/** A shape that fails to load can be tried again. */
export const RetryAFailedShape: Story = {
  render: (args) => (
    <StoryDashboard>
      <VectorMap {...args} shape={`/shapes/islands-${loads}.json`} />
    </StoryDashboard>
  ),
  beforeEach() {
    loads += 1;
    const real = fetch;
    const answers = [new Response(null, { status: 503 }), Response.json(countries)];
    const spy = spyOn(globalThis, 'fetch').mockImplementation(async (url, init) =>
      String(url).startsWith('/shapes/') ? answers.shift()! : real(url, init),
    );
    return () => spy.mockRestore();
  },
  async play() {
    await waitFor(() => expect(card('map')).toHaveTextContent('did not load (status 503)'));
    await press('Try again');
    await expectMarks('map', ['Brazil', 'France', 'Germany', 'Japan']);
  },
};
