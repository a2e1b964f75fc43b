import { Frame, useGrid } from '@imkit/frame';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { getInstanceByDom } from 'echarts/core';
import {
  Bars,
  GeoMap,
  Kpi,
  Pie,
  PointLayer,
  ShapeLayer,
  sum,
  TextProvider,
  TreeMap,
  Trend,
  VectorMap,
} from 'imkit';
import { expect, screen, spyOn, waitFor, within } from 'storybook/test';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import { card, chart, clickMark, expectChips, expectMarks } from '../../../.storybook/gestures';
import { click, pressKeys } from '../../../.storybook/pointer';
import { countries, shops } from './shapes';

export default { title: 'Make it yours/Options of every chart', tags: ['autodocs'] } satisfies Meta;

/** The file that a gesture downloads. */
async function downloaded(gesture: () => Promise<void>) {
  const made = spyOn(URL, 'createObjectURL');
  const link = spyOn(HTMLAnchorElement.prototype, 'click').mockClear().mockReturnValue();
  await gesture();
  await waitFor(() => expect(link).toHaveBeenCalled());
  return { name: link.mock.contexts[0].download, file: made.mock.lastCall[0] };
}

async function choose(id: string, item: string) {
  await click(await within(card(id)).findByRole('button', { name: /^Download/ }));
  await click(await screen.findByRole('menuitem', { name: item }));
}

/** Downloads a card as PNG, and reads the colour at shares of its width and height. */
async function pixelsOf(id: string) {
  const image = await createImageBitmap((await downloaded(() => choose(id, 'Download PNG'))).file);
  await expect(image.width).toBe(card(id).offsetWidth * 2);
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  pen.drawImage(image, 0, 0);
  return (x: number, y: number) => [
    ...pen.getImageData(x * image.width, y * image.height, 1, 1).data,
  ];
}

async function optionOf(id: string) {
  await chart(id);
  return getInstanceByDom(card(id).querySelector('.imkit-canvas'))?.getOption();
}

const books = [
  { name: '=1+1', profit: -5 },
  { name: 'b', profit: 1234.5 },
  { name: 'c', profit: -9 },
];

export const DownloadCsvOrPng: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ books }}>
      <Bars
        id="bars"
        source="books"
        groupBy="name"
        measures={{ profit: sum('profit') }}
        limit={2}
        color="rgb(255, 0, 0)"
      />
    </StoryDashboard>
  ),
  async play() {
    (await chart('bars')).focus();
    const csv = await downloaded(() => pressKeys('Tab', 'Enter', 'Enter'));
    await expect(csv.name).toBe('profit by name (partial).csv');
    await expect(await csv.file.text()).toBe("name,profit\r\nb,1234.5\r\n'=1+1,-5\r\n");
    await expect(screen.getByRole('button', { name: 'Download profit by name' })).toHaveFocus();

    const pixel = await pixelsOf('bars');
    await expect(pixel(0.28, 0.5)).toEqual([255, 0, 0, 255]);
    await expect(pixel(0.5, 0.03)).toEqual([255, 255, 255, 255]);
    // The list stays open for axe.
    await pressKeys('ArrowUp');
    await expect(screen.getByRole('menuitem', { name: 'Download PNG' })).toHaveFocus();
  },
};

const red = { width: 300, '--imkit-color-1': 'rgb(255, 0, 0)' };

export const PicturesOfShapes: StoryObj = {
  tags: ['!dev', '!autodocs'],
  render: () => {
    const alone = { source: 'one', groupBy: 'name', style: red };
    return (
      <StoryDashboard sources={{ one: [{ name: 'Germany' }] }}>
        <Pie id="pie" {...alone} />
        <TreeMap id="tree" {...alone} />
        <VectorMap id="map" {...alone} shape={countries} fitBounds />
        <Kpi id="kpi" source="sales" sparkline="country" style={red} />
      </StoryDashboard>
    );
  },
  async play() {
    // The map has Germany in its middle only because it fits the shapes that have data.
    for (const id of ['pie', 'tree', 'map']) {
      await chart(id);
      await waitFor(async () => expect((await pixelsOf(id))(0.52, 0.55)).toEqual([255, 0, 0, 255]));
    }
    const spark = (await within(card('kpi')).findByRole('img')).getBoundingClientRect();
    const { top, height } = card('kpi').getBoundingClientRect();
    const [r, g] = (await pixelsOf('kpi'))(0.5, (spark.bottom - 2 - top) / height);
    await expect(r - g).toBeGreaterThan(20);
  },
};

export const PictureOfReference: StoryObj = {
  tags: ['!dev', '!autodocs'],
  render: () => (
    <StoryDashboard sources={{ books }}>
      <Bars
        id="bars"
        source="books"
        groupBy="name"
        references={[{ value: 3, color: 'rgb(255, 0, 0)' }]}
      />
    </StoryDashboard>
  ),
  async play() {
    await chart('bars');
    const line = card('bars').querySelector('[stroke-dasharray]')!.getBoundingClientRect();
    const { x, y, width, height } = card('bars').getBoundingClientRect();
    const pixel = await pixelsOf('bars');
    const isRedAt = (along: number) =>
      pixel((line.x + along - x) / width, (line.y - y) / height)[1] < 150;
    // Dashes of 5 pixels alternate with gaps of 3.
    await expect([2.5, 6.5, 10.5, 14.5].map(isRedAt)).toEqual([true, false, true, false]);
  },
};

export const ExportOfLayers: StoryObj = {
  tags: ['!dev', '!autodocs'],
  render: () => (
    <StoryDashboard sources={{ shops: shops.slice(0, 1) }}>
      <GeoMap id="map">
        <ShapeLayer id="areas" source="shops" groupBy="country" shape={countries} />
        <PointLayer id="shops" title="Shops" source="shops" longitude="lon" latitude="lat" />
      </GeoMap>
    </StoryDashboard>
  ),
  async play() {
    await chart('shops');
    const areas = await downloaded(() => choose('map', 'Download CSV: Count by country'));
    await expect(await areas.file.text()).toBe('country,Count\r\nFrance,1\r\n');
    const points = await downloaded(() => choose('map', 'Download CSV: Shops'));
    await expect(points.name).toBe('Shops.csv');
    await expect(await points.file.text()).toBe('lat,lon,Count\r\n49.5,2,1\r\n');
  },
};

function OwnGrid() {
  useGrid(async () => ({ rows: [['a', 1]], truncated: false }));
  return null;
}

export const ExportOfAnOwnGrid: StoryObj = {
  tags: ['!dev', '!autodocs'],
  render: () => (
    <StoryDashboard>
      <Frame props={{ id: 'own', source: 'sales' }} content={OwnGrid} />
    </StoryDashboard>
  ),
  async play() {
    const { file } = await downloaded(() => choose('own', 'Download CSV'));
    await expect(await file.text()).toBe('a,1\r\n');
  },
};

/** Tickets have no country, so their chart says that the filter passes it by. */
export const UnreachedByAFilter: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Bars id="countries" source="sales" groupBy="country" />
      <Bars id="topics" source="tickets" groupBy="topic" />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'Japan');
    await expect(await within(card('topics')).findByText('Not filtered by Country')).toBeVisible();
    await expect(screen.getAllByText(/^Not filtered/)).toHaveLength(1);
  },
};

export const ColoursStayWithTheirCategory: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Bars id="countries" source="sales" groupBy="country" />
      <Bars id="bars" source="sales" groupBy={['channel', 'country']} />
      <Trend
        id="trend"
        source="sales"
        groupBy={[{ field: 'date', granularity: 'MONTH' }, 'country']}
      />
    </StoryDashboard>
  ),
  async play() {
    const swatch = async (id: string) =>
      (await within(card(id)).findByRole('button', { name: 'Japan' })).querySelector('i')!.style
        .color;
    const before = await swatch('bars');
    await clickMark('countries', 'Japan');
    await expectMarks('bars', ['Online · Japan', 'Store · Japan', 'Partner · Japan']);
    await expect([await swatch('bars'), await swatch('trend')]).toEqual([before, before]);
  },
};

export const RawEchartsOptions: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Bars
        id="bars"
        source="sales"
        groupBy="country"
        echarts={{ series: { label: { show: true } } }}
      />
    </StoryDashboard>
  ),
  async play() {
    await waitFor(async () =>
      expect((await optionOf('bars'))?.series).toMatchObject([
        { type: 'bar', label: { show: true } },
      ]),
    );
  },
};

export const TranslatedMessages: StoryObj = {
  render: () => (
    <TextProvider
      text={{
        blocked: ([first]) => `Erst ${first.filter} wählen`,
        notification: ({ filter }) => `${filter?.label} ist gesperrt`,
      }}
    >
      <StoryDashboard restrictions={[{ filter: 'Country', add: false }]}>
        <Bars id="countries" source="sales" groupBy="country" />
        <Bars id="cities" source="sales" groupBy="city" onlyWithFilters={[{ filter: 'Country' }]} />
      </StoryDashboard>
    </TextProvider>
  ),
  async play() {
    await screen.findByText('Erst Country wählen');
    await clickMark('countries', 'Japan');
    await screen.findByText('Country ist gesperrt');
    await expectChips();
  },
};

export const TooManySeries: StoryObj = {
  tags: ['!dev', '!autodocs'],
  render: () => (
    <StoryDashboard>
      <Bars id="bars" source="sales" groupBy={['channel', 'amount']} />
    </StoryDashboard>
  ),
  async play() {
    await expect(await screen.findByText(/series are too many to draw/)).toBeVisible();
  },
};
