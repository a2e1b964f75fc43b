import type { Meta, StoryObj } from '@storybook/react-vite';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { expect } from 'storybook/test';
import { expectChips, expectOrders } from '../../../../.storybook/gestures';
import { drag } from '../../../../.storybook/pointer';
import { handleAt, part } from '../../test/read';
import { TimeRangeFilter } from './range-filter';

const meta = {
  title: 'Let people filter/TimeRangeFilter',
  component: TimeRangeFilter,
  tags: ['autodocs'],
  args: { id: 'when', source: 'sales', field: 'date', granularity: 'MONTH' },
  render: (args) => (
    <StoryDashboard>
      <TimeRangeFilter {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof TimeRangeFilter>;
export default meta;

/** The upper handle names the last month that is included. */
export const ByMonth: StoryObj<typeof meta> = {
  async play() {
    const high = await part('when', 'slider', 'Date to');
    await drag(handleAt(high, 0), handleAt(high, 1 / 6));
    await drag(handleAt(high, 1), handleAt(high, 3 / 6));
    await expectChips('Date between Feb 2024 – Mar 2024');
    await expectOrders(({ date }) => date >= '2024-02' && date < '2024-04');
    await expect(high).toHaveAttribute('aria-valuetext', 'Mar 2024');
  },
};
