import type { Meta, StoryObj } from '@storybook/react-vite';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { clickMark, expectChips, expectMarks, expectOrders } from '../../../../.storybook/gestures';
import { orders } from '../../../../.storybook/sales';
import { Sankey } from './sankey';

const meta = {
  title: 'Show parts of a whole/Sankey',
  component: Sankey,
  tags: ['autodocs'],
  args: { id: 'flows', source: 'sales', groupBy: ['channel', 'country', 'city'], measures: orders },
  render: (args, { parameters }) => (
    <StoryDashboard
      sources={parameters.sources}
      drill={parameters.drill}
      filters={parameters.filters}
    >
      <Sankey {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Sankey>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A node filters by its group, and a link by both of its ends. */
export const Flows: Story = {
  args: { height: 360 },
  async play() {
    await clickMark('flows', 'Store → Japan');
    await expectOrders(({ country, channel }) => country === 'Japan' && channel === 'Store');
    await clickMark('flows', 'Lyon (City)');
    await expectChips('City in Lyon');
  },
};

const trips = [
  { from: 'A', to: 'B' },
  { from: 'B', to: 'A' },
  { from: 'A', to: 'A' },
];

/** The same name in two groups is two nodes, so there and back is not a cycle. */
export const SameNamesOnBothSides: Story = {
  args: { source: 'trips', groupBy: ['from', 'to'] },
  parameters: { sources: { trips } },
  async play() {
    const nodes = ['A (from)', 'B (from)', 'A (to)', 'B (to)'];
    await expectMarks('flows', [...nodes, 'A → A', 'A → B', 'B → A']);
    await clickMark('flows', 'A (to)');
    await expectChips('to in A');
  },
};
