import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import {
  clickMark,
  expectChips,
  expectMarks,
  expectOrders,
  mark,
} from '../../../../.storybook/gestures';
import { orders } from '../../../../.storybook/sales';
import { TreeMap } from './tree-map';

const meta = {
  title: 'Show parts of a whole/TreeMap',
  component: TreeMap,
  tags: ['autodocs'],
  args: { id: 'tree', source: 'sales', groupBy: ['country', 'city'], measures: orders },
  render: (args, { parameters }) => (
    <StoryDashboard
      sources={parameters.sources}
      drill={parameters.drill}
      filters={parameters.filters}
    >
      <TreeMap {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof TreeMap>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A tile filters by all its levels, and a heading by its own alone. */
export const NestedGroups: Story = {
  async play() {
    await clickMark('tree', 'France · Lyon');
    await expectChips('Country in France', 'City in Lyon');
    await clickMark('tree', 'Japan · Total');
    await expectChips('Country in Japan');
    await expectOrders(({ country }) => country === 'Japan');
    await expect(await mark('tree', 'Japan · Osaka')).toHaveAttribute('aria-selected', 'true');
  },
};

export const DrillDown: Story = {
  args: { groupBy: 'country' },
  parameters: { drill: { tree: { group1: ['country', 'city'] } } },
  async play() {
    await clickMark('tree', 'Germany');
    await expectMarks('tree', ['Berlin', 'Munich']);
  },
};
