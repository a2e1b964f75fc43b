import { filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { Board } from '../../../../.storybook/board';
import { dragMarks, expectChips, expectOrders } from '../../../../.storybook/gestures';
import { orders } from '../../../../.storybook/sales';
import { Trend } from './trend';

const meta = {
  title: 'Visuals/Trend',
  component: Trend,
  tags: ['autodocs'],
  args: {
    id: 'trend',
    source: 'sales',
    groupBy: { field: 'date', granularity: 'MONTH' },
    measures: orders,
  },
  render: (args) => (
    <Board>
      <Trend {...args} />
    </Board>
  ),
} satisfies Meta<typeof Trend>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Brush: Story = {
  async play() {
    await dragMarks('trend', 'Feb 2024', 'Mar 2024');
    await expectChips('Date between Feb 2024 – Mar 2024');
    await expectOrders(({ date }) => date >= '2024-02' && date < '2024-04');
  },
};

export const SeveralLines: Story = {
  args: { groupBy: [{ field: 'date', granularity: 'WEEK' }, 'channel'] },
  globals: { theme: 'dark' },
};

/** The line breaks on days with no rows. */
export const Gaps: Story = {
  args: { groupBy: { field: 'date', granularity: 'DAY' }, filters: [filter('city').in('Recife')] },
};
