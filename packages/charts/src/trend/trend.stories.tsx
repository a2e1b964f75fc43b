import { filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { card, dragMarks, expectChips, expectOrders, marks } from '../../../../.storybook/gestures';
import { orders, sales } from '../../../../.storybook/sales';
import { Trend } from './trend';

const meta = {
  title: 'Show change over time/Trend',
  component: Trend,
  tags: ['autodocs'],
  args: {
    id: 'trend',
    source: 'sales',
    groupBy: { field: 'date', granularity: 'MONTH' },
    measures: orders,
  },
  render: (args) => (
    <StoryDashboard>
      <Trend {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Trend>;
export default meta;

type Story = StoryObj<typeof meta>;

export const BrushAPeriod: Story = {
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

export const StackedAreas: Story = {
  args: { groupBy: [{ field: 'date', granularity: 'WEEK' }, 'channel'], stacked: true },
};

/** The dashed line is the month before, even where a filter leaves that month out. */
export const AgainstTheMonthBefore: Story = {
  args: { compare: '-1 month', filters: [filter('date').ge('2024-03-01')] },
  async play() {
    const [february, march] = ['2024-02', '2024-03'].map(
      (month) => sales.filter(({ date }) => date.startsWith(month)).length,
    );
    await expect((await marks('trend'))[0]).toBe(
      `Mar 2024: Orders ${march}, Orders, 1 month earlier ${february}`,
    );
    await expect(card('trend')).toHaveAccessibleName('Orders by Date');
  },
};

/** With `keepUnmatched`, the dashed line goes on into a month that has no orders yet. */
export const IntoAnEmptyMonth: Story = {
  args: {
    compare: '-1 year',
    compareOptions: { keepUnmatched: true },
    filters: [filter('date').between('2024-03-01', '2025-03-31')],
  },
  async play() {
    const march = sales.filter(({ date }) => date.startsWith('2024-03')).length;
    await expect((await marks('trend')).at(-1)).toMatch(
      new RegExp(`^Mar 2025: .*1 year earlier ${march}$`),
    );
  },
};

/** The line falls to zero on days with no rows. */
export const DaysWithNoRows: Story = {
  args: { groupBy: { field: 'date', granularity: 'DAY' }, filters: [filter('city').in('Recife')] },
};
