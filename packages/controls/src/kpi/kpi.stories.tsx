import { avg, filter, sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Board } from '../../../../.storybook/board';
import { expectFigure } from '../../../../.storybook/gestures';
import { orders, sales } from '../../../../.storybook/sales';
import { Kpi } from './kpi';

const meta = {
  title: 'Visuals/Kpi',
  component: Kpi,
  tags: ['autodocs'],
  args: { id: 'kpi', source: 'sales', measures: { revenue: sum('amount').label('Revenue') } },
  render: (args) => (
    <Board>
      <Kpi {...args} />
    </Board>
  ),
} satisfies Meta<typeof Kpi>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A measure takes the format of its field. */
export const Total: Story = {
  async play() {
    const revenue = sales.reduce((total, { amount }) => total + amount, 0);
    await expectFigure('kpi', `€${revenue.toLocaleString('en-US')}`);
  },
};

export const SeveralMeasures: Story = {
  args: { title: 'Sales', measures: { ...orders, mean: avg('amount').label('Mean amount') } },
};

export const NoRows: Story = {
  args: { filters: [filter('city').in('Atlantis')] },
  play: () => expectFigure('kpi', '–'),
};
