import { count, filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { clickMark } from '../../../../.storybook/gestures';
import { orders, sales } from '../../../../.storybook/sales';
import { Bars } from '../bars/bars';
import { Gauge } from './gauge';

const meta = {
  title: 'Show figures and tables/Gauge',
  component: Gauge,
  tags: ['autodocs'],
  args: { id: 'gauge', source: 'sales', measures: orders, max: 2500, target: 1800 },
  render: (args, { parameters }) => (
    <StoryDashboard
      sources={parameters.sources}
      drill={parameters.drill}
      filters={parameters.filters}
    >
      <Gauge {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Gauge>;
export default meta;

type Story = StoryObj<typeof meta>;

const online = count()
  .filter(filter('channel').in('Online'))
  .divide(count())
  .format({ style: 'percent' })
  .label('Sold online');

/** A percentage runs to 100% by itself. Like any visual, a gauge follows the filters. */
export const WithTarget: Story = {
  render: (args) => (
    <StoryDashboard>
      <Gauge {...args} />
      <Gauge id="share" source="sales" measures={{ online }} color="var(--imkit-color-2)" />
      <Bars id="bars" source="sales" groupBy="country" measures={orders} />
    </StoryDashboard>
  ),
  async play({ canvas }) {
    const meter = await canvas.findByRole('meter', { name: 'Orders' });
    await expect(meter).toHaveAttribute('aria-valuetext', '2,000, Target 1,800');
    await expect(canvas.getByRole('meter', { name: 'Sold online' }).ariaValueMax).toBe('1');
    await waitFor(() => expect(meter.querySelector('canvas')?.clientWidth).toBe(meter.clientWidth));
    await clickMark('bars', 'Japan');
    const inJapan = sales.filter(({ country }) => country === 'Japan').length;
    await waitFor(() => expect(meter.ariaValueNow).toBe(String(inJapan)));
  },
};
