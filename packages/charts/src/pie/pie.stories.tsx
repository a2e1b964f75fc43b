import { sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import {
  card,
  chart,
  clickMark,
  expectChips,
  expectMarks,
  expectOrders,
  mark,
} from '../../../../.storybook/gestures';
import { pressKeys, tap } from '../../../../.storybook/pointer';
import { orders } from '../../../../.storybook/sales';
import { Pie } from './pie';

const meta = {
  title: 'Show parts of a whole/Pie',
  component: Pie,
  tags: ['autodocs'],
  args: { id: 'pie', source: 'sales', groupBy: 'country', measures: orders },
  render: (args, { parameters }) => (
    <StoryDashboard
      sources={parameters.sources}
      drill={parameters.drill}
      filters={parameters.filters}
    >
      <Pie {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Pie>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A slice answers to a click, a tap and the keyboard. */
export const Slices: Story = {
  async play() {
    await clickMark('pie', 'Japan');
    await expectOrders(({ country }) => country === 'Japan');
    await tap(await mark('pie', 'Germany'));
    await expectChips('Country in Germany');
    (await chart('pie')).focus();
    await pressKeys('Home', 'Enter');
    await expectChips('Country in France');
  },
};

/** "Other" selects all that the slices beside it leave out. */
export const DonutWithOther: Story = {
  args: { groupBy: 'city', donut: true, limit: 2 },
  async play() {
    await expectMarks('pie', ['Paris', 'Lyon', 'Other']);
    await clickMark('pie', 'Other');
    await expectOrders(({ city }) => city !== 'Paris' && city !== 'Lyon');
    await expect(await mark('pie', 'Other')).toHaveAttribute('aria-selected', 'true');
  },
};

/** Each level of a drill has an "Other" of its own. */
export const DrillDown: Story = {
  args: { donut: true, limit: 2 },
  parameters: { drill: { pie: { group1: ['country', 'city'] } } },
  async play() {
    await clickMark('pie', 'France');
    await expectMarks('pie', ['Paris', 'Lyon', 'Other']);
  },
};

const odd = [
  { name: null, profit: 12, loss: -1 },
  { name: '', profit: -30, loss: -1 },
  { name: 'A name that is far too long to fit beside any slice', profit: 45, loss: 0 },
  { name: '<img src=x>', profit: 20, loss: -1 },
];

/** A slice cannot show a negative value, and the chart says so. */
export const NegativeValues: Story = {
  args: { source: 'odd', groupBy: 'name', measures: { profit: sum('profit') } },
  render: (args) => (
    <StoryDashboard sources={{ odd }}>
      <Pie {...args} />
      <Pie {...args} id="losses" measures={{ loss: sum('loss') }} />
    </StoryDashboard>
  ),
  async play() {
    await expectMarks('pie', ['(No value)', odd[2].name, '<img src=x>']);
    await expect(card('pie')).toHaveTextContent('1 below zero not shown');
    await waitFor(() => expect(card('losses')).toHaveTextContent('No values above zero to show'));
  },
};
