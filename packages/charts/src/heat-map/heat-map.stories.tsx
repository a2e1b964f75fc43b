import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import {
  card,
  chart,
  clickMark,
  expectChips,
  expectOrders,
  mark,
} from '../../../../.storybook/gestures';
import { click, pressKeys } from '../../../../.storybook/pointer';
import { orders } from '../../../../.storybook/sales';
import { HeatMap } from './heat-map';

const meta = {
  title: 'Compare categories/HeatMap',
  component: HeatMap,
  tags: ['autodocs'],
  args: { id: 'heat', source: 'sales', groupBy: 'country', pivotBy: 'channel', measures: orders },
  render: (args, { parameters }) => (
    <StoryDashboard drill={parameters.drill} bar={{ history: true }}>
      <HeatMap {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof HeatMap>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A cell filters by its row and its column. The arrow keys move in both directions. */
export const RowsByColumns: Story = {
  async play() {
    (await chart('heat')).focus();
    await pressKeys('ArrowRight', 'ArrowDown', 'Enter');
    await expectChips('Country in France', 'Channel in Partner');
    await clickMark('heat', 'Japan · Store');
    await expectOrders(({ country, channel }) => country === 'Japan' && channel === 'Store');
  },
};

/** Columns drill by `colGroup1`, and each path has its own way back up. */
export const DrillDown: Story = {
  args: { groupBy: 'channel', pivotBy: 'country' },
  parameters: {
    drill: { heat: { group1: ['channel', 'amount'], colGroup1: ['country', 'city'] } },
  },
  globals: { theme: 'dark' },
  async play() {
    await clickMark('heat', 'Partner · Japan');
    await expectChips('Channel in Partner', 'Country in Japan');
    const ways = await within(card('heat')).findAllByRole('button', { name: 'All' });
    await expect(ways).toHaveLength(2);
    await click(ways[0]);
    await expectChips('Country in Japan');
    await mark('heat', 'Online · Osaka');
  },
};
