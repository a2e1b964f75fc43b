import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { card, clickMark, expectOrders } from '../../../../.storybook/gestures';
import { BoxPlot } from './box-plot';

const meta = {
  title: 'See distributions and relations/BoxPlot',
  component: BoxPlot,
  tags: ['autodocs'],
  args: { id: 'boxes', source: 'sales', groupBy: 'country', field: 'amount' },
  render: (args, { parameters }) => (
    <StoryDashboard drill={parameters.drill} bar={{ history: true }}>
      <BoxPlot {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof BoxPlot>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Quartiles: Story = {
  async play() {
    await clickMark('boxes', 'Japan');
    await expectOrders(({ country }) => country === 'Japan');
    await expect(card('boxes')).toHaveAccessibleName('Amount by Country');
  },
};

/** A second group makes clusters, and whiskers can end at percentiles. */
export const TwoGroups: Story = {
  args: { groupBy: ['country', 'channel'], whiskers: [0.05, 0.95] },
  globals: { theme: 'dark' },
};
