import { avg, filter, sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent, waitFor, within } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import {
  card,
  chart,
  clickMark,
  expectChips,
  expectFigure,
  expectMarks,
  expectOrders,
  mark,
  marks,
} from '../../../../.storybook/gestures';
import { orders, sales } from '../../../../.storybook/sales';
import { Bars } from './bars';

const meta = {
  title: 'Compare categories/Bars',
  component: Bars,
  tags: ['autodocs'],
  args: { id: 'bars', source: 'sales', groupBy: 'country', measures: orders },
  render: (args, { parameters }) => (
    <StoryDashboard sources={parameters.sources}>
      <Bars {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Bars>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A click selects, Shift adds, and a click on the only selected bar clears. */
export const Vertical: Story = {
  async play() {
    await clickMark('bars', 'Japan');
    await expectOrders(({ country }) => country === 'Japan');
    await clickMark('bars', 'Japan');
    await expectChips();
    await clickMark('bars', 'France');
    await clickMark('bars', 'Brazil', { shift: true });
    await expectChips('Country in Brazil, France');
    await expectOrders(({ country }) => ['France', 'Brazil'].includes(country));
    await expect(await mark('bars', 'Japan')).toHaveAttribute('aria-selected', 'false');
    await expect(await mark('bars', 'Brazil')).toHaveAttribute('aria-selected', 'true');
  },
};

/** With a limit, the largest bars stay. */
export const Horizontal: Story = {
  args: { groupBy: 'city', horizontal: true, limit: 5 },
  async play() {
    const inParis = sales.filter(({ city }) => city === 'Paris').length;
    await expect((await marks('bars'))[0]).toBe(`Paris: Orders ${inParis}`);
    await expect(card('bars')).toHaveTextContent('Orders by CityTop 5');
    await clickMark('bars', 'Lyon');
    await expectOrders(({ city }) => city === 'Lyon');
  },
};

/** A bar with two groups filters by both. */
export const TwoGroups: Story = {
  args: { groupBy: ['country', 'channel'] },
  async play() {
    await clickMark('bars', 'Japan · Store');
    await expectChips('Country in Japan', 'Channel in Store');
    await expectOrders(({ country, channel }) => country === 'Japan' && channel === 'Store');
  },
};

/** Any part of a query is a prop. */
export const OnlyAboveAThreshold: Story = {
  args: { having: [filter('orders').lt(200)] },
  play: () => expectMarks('bars', ['Brazil']),
};

export const TwoMeasures: Story = {
  args: { measures: { ...orders, mean: avg('amount').label('Mean amount') }, horizontal: true },
};

/** Each part of a stack is a mark. With `pivotBy`, a limit counts whole bars. */
export const Stacked: Story = {
  args: { groupBy: 'city', pivotBy: 'channel', stacked: true, horizontal: true },
  async play() {
    await clickMark('bars', 'Tokyo · Partner');
    await expectOrders(({ city, channel }) => city === 'Tokyo' && channel === 'Partner');
  },
};

/** A line has an axis of its own. */
export const WithALine: Story = {
  args: {
    groupBy: { field: 'date', granularity: 'MONTH' },
    measures: { ...orders, mean: avg('amount').label('Mean amount') },
    line: 'mean',
  },
  globals: { theme: 'dark' },
};

/** "Other" stands for all the members that have no bar. */
export const TopAndOther: Story = {
  args: { groupBy: { field: 'country', top: 2, other: true } },
  async play() {
    await clickMark('bars', 'Other');
    await expectOrders(({ country }) => country === 'Germany' || country === 'Brazil');
  },
};

export const SelectByKeyboard: Story = {
  async play() {
    const list = await chart('bars');
    await userEvent.tab();
    await expect(list).toHaveFocus();
    await userEvent.keyboard('{ArrowRight}{Enter}');
    await expectChips('Country in Japan');
    const option = within(list).getByRole('option', { name: /^Japan/, selected: true });
    await expect(list).toHaveAttribute('aria-activedescendant', option.id);
    await waitFor(() =>
      expect(screen.getByRole('status')).toHaveTextContent('Filtered by Country in Japan.'),
    );
    await userEvent.keyboard('{Escape}');
    await expectFigure('total', '2,000');
  },
};

const odd = [
  { name: null, profit: 12 },
  { name: '', profit: -30 },
  { name: 'A name that is far too long to fit beside any bar of any chart', profit: 45 },
  { name: 'Two\nlines', profit: -8 },
  { name: '{a|b}', profit: 3 },
];

/** Missing, empty and long names, and negative values. */
export const MissingAndNegativeValues: Story = {
  args: { source: 'odd', groupBy: 'name', measures: { profit: sum('profit') } },
  render: (args) => (
    <StoryDashboard sources={{ odd }}>
      <Bars {...args} />
      <Bars {...args} id="level" horizontal />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('level', '(No value)');
    await expectChips('name in (No value)');
  },
};

export const TenThousandBars: Story = {
  parameters: {
    sources: { many: Array.from({ length: 10_000 }, (_, n) => ({ name: `v${n}`, n })) },
  },
  args: { source: 'many', groupBy: 'name', measures: { n: sum('n') } },
  async play() {
    await expect(await mark('bars', 'v9999')).toHaveAttribute('aria-setsize', '10000');
  },
};
