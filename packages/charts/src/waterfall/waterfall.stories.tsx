import { sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { clickMark, expectChips, marks } from '../../../../.storybook/gestures';
import { Waterfall } from './waterfall';

const ledger = Object.entries({
  Sales: 420,
  Services: 210,
  Wages: -480,
  Rent: -190,
  Grants: 120,
}).map(([item, amount]) => ({ item, amount }));

const meta = {
  title: 'Show parts of a whole/Waterfall',
  component: Waterfall,
  tags: ['autodocs'],
  args: {
    id: 'profit',
    source: 'ledger',
    groupBy: 'item',
    measures: { amount: sum('amount').label('Amount') },
    steps: ledger.map(({ item }) => item),
    total: 'Profit',
  },
  render: (args) => (
    <StoryDashboard sources={{ ledger }}>
      <Waterfall {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Waterfall>;
export default meta;

/** The running total dips below zero. A step filters, and the total does not. */
export const ThroughZero: StoryObj<typeof meta> = {
  args: { references: [{ value: 150, label: 'Plan' }] },
  async play() {
    await expect((await marks('profit')).slice(3)).toEqual([
      'Rent: Amount -190, Running total -40',
      'Grants: Amount 120, Running total 80',
      'Profit: Amount 80',
    ]);
    await clickMark('profit', 'Profit');
    await expectChips();
    await clickMark('profit', 'Wages');
    await expectChips('item in Wages');
  },
};
