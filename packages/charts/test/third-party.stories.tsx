import type { Meta, StoryObj } from '@storybook/react-vite';
import { Chart } from 'chart.js';
import { Bars } from 'imkit';
import { expect, screen, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import { clickMark, expectOrders } from '../../../.storybook/gestures';
import { click } from '../../../.storybook/pointer';
import { sales } from '../../../.storybook/sales';
import { Channels } from './channels';
import code from './channels.tsx?raw';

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
