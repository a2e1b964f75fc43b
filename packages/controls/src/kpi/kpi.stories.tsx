import { avg, count, createEngine, extract, filter, growth, sum } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { expectFigure } from '../../../../.storybook/gestures';
import { orders, sales } from '../../../../.storybook/sales';
import { expectText, part } from '../../test/read';
import { Kpi } from './kpi';

const meta = {
  title: 'Show figures and tables/Kpi',
  component: Kpi,
  tags: ['autodocs'],
  args: { id: 'kpi', source: 'sales', measures: { revenue: sum('amount').label('Revenue') } },
  render: (args) => (
    <StoryDashboard>
      <Kpi {...args} />
    </StoryDashboard>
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

const bills = [
  ...[1, 0, 0, 0, 0].map((late) => ({ day: '2024-02-05', late })),
  { day: '2024-02-20', late: 1 },
  ...[1, 1, 1, 0].map((late) => ({ day: '2024-03-04', late })),
  ...Array.from({ length: 6 }, () => ({ day: '2024-03-05', late: 0 })),
];

/** 1-10 March is set against 1-10 February. A rate changes by points. */
export const AgainstTheMonthBefore: Story = {
  args: {
    source: 'bills',
    measures: {
      bills: count().label('Bills'),
      late: avg('late').label('Late').format({ style: 'percent' }),
    },
    compare: { using: 'day', offset: '-1 month' },
    sparkline: { field: 'day', granularity: 'DAY' },
  },
  render: (args) => (
    <StoryDashboard
      sources={{ bills }}
      filters={[filter('day').between('2024-03-01', '2024-03-10')]}
    >
      <Kpi {...args} />
    </StoryDashboard>
  ),
  async play() {
    await expectText('kpi', /^Bills, LateBills10\+100% vs 5Late30%\+10 points vs 20%/);
    await expect(
      await part('kpi', 'img', 'From 75% (Mar 4, 2024) to 0% (Mar 5, 2024)'),
    ).toBeVisible();
  },
};

const quietEngine = createEngine({
  sources: { bills: { data: bills, fields: { month: { value: extract('day', 'MONTH') } } } },
  onWarning: () => undefined,
});

/** A month number has no month before it, so the sparkline is empty and says why. */
export const SparklineWithAWarning: Story = {
  args: {
    source: 'bills',
    measures: { change: growth(count(), { using: 'day', offset: '-1 month' }).label('Change') },
    filters: [filter('day').between('2024-03-01', '2024-03-10')],
    sparkline: 'month',
  },
  render: (args) => (
    <IMProvider engine={quietEngine}>
      <Kpi {...args} />
    </IMProvider>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: '1 warning' }));
    await expect(canvas.getByText(/moves only by whole years/)).toBeVisible();
  },
};

/** Vite's template centres all text, and Tailwind makes every icon a block. Neither moves a figure. */
export const UnderAPagesOwnStyles: Story = {
  args: { ...AgainstTheMonthBefore.args, measures: { bills: count() } },
  render: (args, context) => (
    <div style={{ textAlign: 'center' }}>
      <style>{'svg { display: block }'}</style>
      {AgainstTheMonthBefore.render(args, context)}
    </div>
  ),
  async play({ canvas }) {
    const change = await canvas.findByText('+100%');
    await expect(change.getClientRects()).toHaveLength(1);
    await expect(getComputedStyle(change).textAlign).toBe('start');
  },
};
