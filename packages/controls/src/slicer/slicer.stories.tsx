import { filter, sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { Bars, Kpi } from 'imkit';
import { expect, waitFor } from 'storybook/test';
import {
  clickMark,
  expectChips,
  expectFigure,
  expectMarks,
  expectOrders,
  mark,
} from '../../../../.storybook/gestures';
import { click, pressKeys, tap } from '../../../../.storybook/pointer';
import { expectText, part } from '../../test/read';
import { Slicer } from './slicer';

const meta = {
  title: 'Let people filter/Slicer',
  component: Slicer,
  tags: ['autodocs'],
  args: { id: 'slicer', source: 'sales', field: 'city' },
  render: (args, { parameters }) => (
    <StoryDashboard sources={parameters.sources} rules={parameters.rules}>
      <Slicer {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Slicer>;
export default meta;

type Story = StoryObj<typeof meta>;

export const KeepOrExclude: Story = {
  async play() {
    await click(await part('slicer', 'switch', 'Exclude'));
    await tap(await part('slicer', 'option', /^Paris/));
    await expectChips('City not in Paris');
    await pressKeys('ArrowDown', 'Enter');
    await expectOrders(({ city }) => city !== 'Paris' && city !== 'Lyon');
    await click(await part('slicer', 'switch', 'Exclude'));
    await expectChips('City in Lyon, Paris');
  },
};

/** A value can still be unchecked when other filters leave it no rows. */
export const TickedWithNoRows: Story = {
  render: (args) => (
    <StoryDashboard filters={[filter('city').in('Tokyo', 'Paris'), filter('country').in('France')]}>
      <Slicer {...args} />
    </StoryDashboard>
  ),
  async play() {
    await click(await part('slicer', 'option', 'Tokyo'));
    await expectChips('City in Paris', 'Country in France');
  },
};

const codes = Array.from({ length: 2000 }, (_, i) => ({
  code: `v${String(i + 1).padStart(4, '0')}`,
}));

/** The search covers every value, and a checked value stays in the list. */
export const SearchManyValues: Story = {
  args: { source: 'codes', field: 'code' },
  parameters: { sources: { codes } },
  async play() {
    await click(await part('slicer', 'button', 'More values…'));
    await waitFor(async () =>
      expect(await part('slicer', 'option', /^v0001/)).toHaveAttribute('aria-setsize', '200'),
    );
    await click(await part('slicer', 'searchbox'));
    await pressKeys(...'V2000');
    await click(await part('slicer', 'option', /^v2000/));
    await expectChips('code in v2000');
    await click(await part('slicer', 'searchbox'));
    await pressKeys('x');
    await expectText('slicer', 'No matching values');
    await click(await part('slicer', 'button', 'Clear the search'));
    await pressKeys('Tab', 'End');
    await expect(await part('slicer', 'option', /^v2000/)).toHaveAttribute('aria-selected', 'true');
  },
};

const scores = Object.entries({ A: 9, B: 5, C: 1 }).map(([name, score]) => ({ name, score }));
const score = { source: 'scores', measures: { score: sum('score') } };

/**
 * A chart that highlights the slicer's field shows a checked value even if it is beyond the chart's
 * limit.
 */
export const HighlightInAChart: Story = {
  render: () => (
    <StoryDashboard sources={{ scores }} rules={{ top: { clientFilters: true } }}>
      <Slicer id="slicer" field="name" {...score} />
      <Bars id="top" groupBy="name" limit={2} {...score} />
      <Kpi id="sum" {...score} />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('top', 'A');
    await expectMarks('top', ['A', 'B']);
    await click(await part('slicer', 'option', 'C 1'));
    await expectMarks('top', ['A', 'B', 'C']);
    await expect(await mark('top', 'C')).toHaveAttribute('aria-selected', 'true');
    await expectFigure('sum', '10');
  },
};
