import type { Meta, StoryObj } from '@storybook/react-vite';
import { Chart } from 'chart.js';
import { Bars } from 'imkit';
import { expect, screen, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import { card, clickMark, expectOrders } from '../../../.storybook/gestures';
import { click, hover, pressKeys } from '../../../.storybook/pointer';
import { sales } from '../../../.storybook/sales';
// eslint-disable-next-line imkit/import-direction -- The story reads the picture that the menu would save.
import { toPng } from '../../frame/src/export/png';
import { Channels } from './channels';
import code from './channels.tsx?raw';
import { Revenue } from './recharts-bars';
import rechartsCode from './recharts-bars.tsx?raw';

export default {
  title: 'Make it yours/Use another chart library',
  tags: ['autodocs'],
} satisfies Meta;

/** A Chart.js doughnut sends and receives filters through `useVisual`. */
export const ChartJs: StoryObj = {
  name: 'Chart.js',
  parameters: { docs: { source: { code } } },
  render: () => (
    <StoryDashboard>
      <Channels />
      <Bars id="countries" source="sales" groupBy="country" />
    </StoryDashboard>
  ),
  async play() {
    await expect(code.split('\n').length).toBeLessThan(30);
    await clickMark('countries', 'Japan');
    const canvas = screen.getByRole<HTMLCanvasElement>('img', { name: 'Orders by channel' });
    const inJapan = sales.filter(({ country }) => country === 'Japan');
    const online = inJapan.filter(({ channel }) => channel === 'Online').length;
    await waitFor(() => expect(Chart.getChart(canvas)?.data.datasets[0].data[0]).toBe(online));
    const { x, y } = Chart.getChart(canvas)!.getDatasetMeta(0).data[0].tooltipPosition(true);
    const { left, top } = canvas.getBoundingClientRect();
    await click({ clientX: left + x, clientY: top + y });
    await expectOrders(({ country, channel }) => country === 'Japan' && channel === 'Online');
  },
};

/** A `VisualFrame` gives Recharts' bars the card, selection, tooltip and export. */
export const Recharts: StoryObj = {
  parameters: { docs: { source: { code: rechartsCode } } },
  render: () => (
    <StoryDashboard>
      <Revenue color={['#0000ff', '#0000ff', '#0000ff', '#0000ff']} />
    </StoryDashboard>
  ),
  async play() {
    const bar = (name: string) => screen.findByRole('button', { name: new RegExp(`^${name}:`) });
    await hover(await bar('Japan'));
    await screen.findByText('Japan', { selector: '.imkit-tooltip strong' });
    await click(await bar('Japan'));
    await expectOrders(({ country }) => country === 'Japan');
    await expect(getComputedStyle(await bar('France')).opacity).toBe('0.3');
    (await bar('France')).focus();
    await pressKeys('Enter');
    await expectOrders(({ country }) => country === 'France');
    await waitFor(async () => expect(await bar('France')).toHaveFocus());

    const image = await createImageBitmap(await toPng(card('revenue')));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const [outer, inner] = [card('revenue'), await bar('France')].map((each) =>
      each.getBoundingClientRect(),
    );
    const { data } = context.getImageData(
      2 * (inner.x - outer.x + 5),
      2 * (inner.y - outer.y + 5),
      1,
      1,
    );
    await expect([...data]).toEqual([0, 0, 255, 255]);
  },
};
