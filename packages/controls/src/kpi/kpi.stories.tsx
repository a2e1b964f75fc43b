import { avg, constant, count, createEngine, extract, filter, growth, sum } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { card, expectFigure } from '../../../../.storybook/gestures';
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

const marchEngine = createEngine({ sources: { bills }, now: () => Date.UTC(2024, 2, 10) });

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

/** The filtered month is still running, and 10 bills are a quarter of the target. */
export const TargetAndPeriod: Story = {
  args: {
    source: 'bills',
    measures: { bills: count() },
    compare: '-1 month',
    target: 40,
    filters: [filter('day').relative('This month')],
  },
  render: (args) => (
    <IMProvider engine={marchEngine}>
      <Kpi {...args} />
    </IMProvider>
  ),
  play: () => expectText('kpi', '25% Target 40Compared with Feb 2024 Current period unfinished'),
};

/** A figure shrinks, and then is abbreviated. A short card drops its details. */
export const InSmallCards: Story = {
  args: {
    measures: { paid: constant(1234567.89).format({ style: 'currency', currency: 'USD' }) },
    target: 2e6,
  },
  render: (args) => (
    <StoryDashboard>
      <Kpi {...args} id="half" style={{ width: 185 }} />
      <Kpi {...args} id="narrow" style={{ width: 110 }} />
      <Kpi {...args} id="short" height={80} />
    </StoryDashboard>
  ),
  async play() {
    const figure = (id) => card(id).querySelector('.imkit-figure');
    for (const id of ['half', 'narrow', 'short']) {
      await expectText(id, '$1,234,567.89');
      await expect(figure(id).scrollWidth).toBeLessThanOrEqual(figure(id).clientWidth);
      await expect(card(id).scrollHeight).toBeLessThanOrEqual(card(id).clientHeight);
    }
    await expect(figure('half')).not.toHaveAttribute('title');
    await expect(figure('narrow')).toHaveAttribute('title', '$1,234,567.89');
    await expect(getComputedStyle(figure('narrow'), '::before').content).toContain('$1.23M');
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
