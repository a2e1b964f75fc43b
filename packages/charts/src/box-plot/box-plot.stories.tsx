import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { card, clickMark, expectOrders, marks } from '../../../../.storybook/gestures';
import { sales } from '../../../../.storybook/sales';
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

/** Each box has a dot for its two furthest values on either side, and a note counts the rest. */
export const Outliers: Story = {
  args: { whiskers: [0.05, 0.95], outliers: 2 },
  async play() {
    await waitFor(() => expect(card('boxes')).toHaveTextContent(/Furthest \d+ of \d+ outliers/));
    const dots = (await marks('boxes')).filter((name) => name.includes('Outlier'));
    const greatest = Math.max(...sales.map(({ amount }) => amount));
    await expect(dots).toHaveLength(4 * 2 * 2);
    await expect(dots.join()).toContain(`Outlier €${greatest}`);
  },
};

/** A second group makes clusters, and whiskers can end at percentiles. */
export const TwoGroups: Story = {
  args: { groupBy: ['country', 'channel'], whiskers: [0.05, 0.95] },
  globals: { theme: 'dark' },
};
