import { count, sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import {
  card,
  chart,
  clickMark,
  expectChips,
  expectMarks,
  mark,
  press,
} from '../../../../.storybook/gestures';
import { coordsOf } from '../../../../.storybook/pointer';
import { orders, sales, type Sale } from '../../../../.storybook/sales';
import { cities, countries, shops } from '../../test/shapes';
import { Bars } from '../bars/bars';
import { GeoMap } from './geo-map';
import { PointLayer, ShapeLayer } from './layers';
import { registerShape } from './shape/shape';

registerShape('France-parts', cities.France);
registerShape('Japan-parts', cities.Japan);

const sources = {
  shops: { data: shops, fields: { country: { label: 'Country' }, shop: { label: 'Shop' } } },
  // The first hundred orders, so that its numbers differ from those of the sales.
  early: {
    data: sales.slice(0, 100),
    fields: { country: { label: 'Country' }, channel: { label: 'Channel' } },
  },
};

const meta = {
  title: 'Map places/GeoMap',
  component: GeoMap,
  subcomponents: { ShapeLayer, PointLayer },
  tags: ['autodocs'],
  args: { id: 'map', height: 360 },
  render: (args, { parameters }) => (
    <StoryDashboard sources={sources} drill={parameters.drill}>
      <GeoMap {...args}>
        <ShapeLayer
          id="areas"
          source="sales"
          groupBy="country"
          measures={orders}
          shape={countries}
          color={parameters.color}
        />
        <PointLayer
          id="shops"
          source="shops"
          groupBy="shop"
          longitude="lon"
          latitude="lat"
          measures={{ staff: sum('staff').label('Staff') }}
        />
      </GeoMap>
      <Bars id="bars" source="sales" groupBy="channel" measures={{ n: count().label('Orders') }} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof GeoMap>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Each layer is a visual, so one filters the other. A point wins over the shape under it. */
export const ShapesAndPoints: Story = {
  async play() {
    await expectMarks('shops', ['Coast', 'East', 'North']);
    await expect(card('map')).toHaveTextContent('1 not on the map');
    await clickMark('areas', 'France');
    await expectMarks('shops', ['Coast', 'North']);
    await clickMark('shops', 'North');
    await expectChips('Country in France', 'Shop in North');
  },
};

/** The legend's text for the numbers of some orders by a field. */
function rangeOf(rows: Sale[], field: 'country' | 'city'): string {
  const names = [...new Set(rows.map((row) => row[field]))];
  const counts = names.map((name) => rows.filter((row) => row[field] === name).length);
  return `Orders${Math.min(...counts)}${Math.max(...counts).toLocaleString('en-US')}Staff`;
}

async function shopsApart(): Promise<number> {
  const coast = coordsOf(await mark('shops', 'Coast'));
  return coast.clientY - coordsOf(await mark('shops', 'North')).clientY;
}

/** A drill switches source and shape, fades the level above, and zooms and recolours just once. */
export const DrillIntoShapes: Story = {
  parameters: {
    color: { dynamic: false },
    drill: {
      areas: {
        rows: {
          1: [
            'country',
            {
              field: 'city',
              default: {
                shape: '{name}-parts',
                source: 'early',
                prevShape: { opacity: 0.6 },
                onceOnDrill: { fitBounds: true, color: { dynamic: true } },
              },
            },
          ],
        },
      },
    },
  },
  async play() {
    const expectLegend = (words: string) =>
      waitFor(() => expect(card('map')).toHaveTextContent(words));
    await expectLegend(rangeOf(sales, 'country'));
    const before = await shopsApart();

    await clickMark('areas', 'France');
    await expectMarks('areas', ['Paris', 'Lyon', 'Nice']);
    const french = sources.early.data.filter(({ country }) => country === 'France');
    await expectLegend(rangeOf(french, 'city'));
    await expect(await shopsApart()).toBeGreaterThan(1.5 * before);

    await press('Zoom out');
    const zoomedOut = await shopsApart();
    await clickMark('bars', 'Online');
    const online = french.filter(({ city, channel }) => city === 'Paris' && channel === 'Online');
    await waitFor(async () =>
      expect(await mark('areas', 'Paris')).toHaveAccessibleName(`Paris: Orders ${online.length}`),
    );
    await expectLegend(rangeOf(french, 'city'));
    await expect(await shopsApart()).toBeCloseTo(zoomedOut, 0);

    await press('All');
    await expectLegend(rangeOf(sales, 'country'));
  },
};

/** With no shapes the points frame the view, and with no group each place is one. */
export const PointsAlone: Story = {
  render: (args) => (
    <StoryDashboard sources={sources}>
      <GeoMap {...args} title="Shops">
        <PointLayer id="shops" source="shops" longitude="lon" latitude="lat" />
      </GeoMap>
    </StoryDashboard>
  ),
  async play() {
    await clickMark('shops', '51 · 26');
    await expectChips('lat in 51', 'lon in 26');
  },
};

/** A layer of points drills as any visual does. */
export const DrillIntoPoints: Story = {
  render: (args) => (
    <StoryDashboard sources={sources} drill={{ shops: { group1: ['country', 'shop'] } }}>
      <GeoMap {...args}>
        <PointLayer id="shops" source="shops" groupBy="country" longitude="lon" latitude="lat" />
      </GeoMap>
    </StoryDashboard>
  ),
  async play() {
    await clickMark('shops', 'France');
    await expectMarks('shops', ['Coast', 'North']);
    await press('All');
    await expectMarks('shops', ['France', 'Japan']);
  },
};

/** The wheel zooms with Ctrl or Cmd held. Alone, it scrolls the page. */
export const Wheel: Story = {
  tags: ['!dev', '!autodocs'],
  async play() {
    const list = await chart('shops');
    const before = await shopsApart();
    await expect(await fireEvent.wheel(list, { deltaY: -25 })).toBe(true);
    await fireEvent.wheel(list, { deltaY: 25, ctrlKey: true, view: window });
    await waitFor(async () => expect((await shopsApart()) / before).toBeCloseTo(Math.SQRT1_2, 1));
  },
};
