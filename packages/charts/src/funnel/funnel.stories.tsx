import { count, filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { chart, clickMark, expectChips, expectMarks, marks } from '../../../../.storybook/gestures';
import { pressKeys } from '../../../../.storybook/pointer';
import { orders } from '../../../../.storybook/sales';
import { Funnel } from './funnel';

const meta = {
  title: 'Show parts of a whole/Funnel',
  component: Funnel,
  tags: ['autodocs'],
  args: { id: 'funnel', source: 'sales', measures: orders },
  render: (args, { parameters }) => (
    <StoryDashboard drill={parameters.drill}>
      <Funnel {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Funnel>;
export default meta;

type Story = StoryObj<typeof meta>;

/** The listed values are the stages. A drill shows every value of the next field. */
export const Stages: Story = {
  args: { groupBy: 'country', stages: ['France', 'Japan', 'Brazil'] },
  parameters: { drill: { funnel: { group1: ['country', 'city'] } } },
  async play() {
    await expectMarks('funnel', ['France', 'Japan', 'Brazil']);
    await clickMark('funnel', 'Japan');
    await expectMarks('funnel', ['Tokyo', 'Osaka']);
  },
};

/** Each measure is a stage. It filters nothing, and `onMarkClick` gets it as `column`. */
export const FromMeasures: Story = {
  args: {
    measures: {
      all: count().label('Orders'),
      large: count().filter(filter('amount').ge(100)).label('From €100'),
      huge: count().filter(filter('amount').ge(150)).label('From €150'),
    },
    onMarkClick: fn(),
  },
  async play({ args }) {
    await expect((await marks('funnel'))[0]).toBe('Orders: Orders 2,000, Of the first stage 100%');
    (await chart('funnel')).focus();
    await pressKeys('End', 'Enter');
    await expect(args.onMarkClick.mock.lastCall[0].column.name).toBe('huge');
    await expectChips();
  },
};
