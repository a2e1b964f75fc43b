import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { clickMark, expectChips, expectOrders, marks } from '../../../../.storybook/gestures';
import { orders } from '../../../../.storybook/sales';
import { Sunburst } from './sunburst';

const meta = {
  title: 'Show parts of a whole/Sunburst',
  component: Sunburst,
  tags: ['autodocs'],
  args: { id: 'sun', source: 'sales', groupBy: ['country', 'channel'], measures: orders },
  render: (args, { parameters }) => (
    <StoryDashboard
      sources={parameters.sources}
      drill={parameters.drill}
      filters={parameters.filters}
    >
      <Sunburst {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Sunburst>;
export default meta;

type Story = StoryObj<typeof meta>;

/** An arc filters by its own ring and those inside it. */
export const Rings: Story = {
  args: { height: 380 },
  async play() {
    await clickMark('sun', 'Japan · Store');
    await expectOrders(({ country, channel }) => country === 'Japan' && channel === 'Store');
    await clickMark('sun', 'France · Total');
    await expectChips('Country in France');
  },
};

export const DrillDown: Story = {
  parameters: { drill: { sun: { group1: ['country', 'city'] } } },
  async play() {
    await clickMark('sun', 'Japan · Total');
    await waitFor(async () => expect((await marks('sun'))[0]).toMatch(/^Tokyo · Total/));
  },
};
