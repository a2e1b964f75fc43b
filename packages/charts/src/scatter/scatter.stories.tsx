import { avg } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import {
  card,
  chart,
  clickMark,
  dragMarks,
  expectChips,
  expectOrders,
  mark,
  press,
} from '../../../../.storybook/gestures';
import { coordsOf, drag } from '../../../../.storybook/pointer';
import { orders, sales } from '../../../../.storybook/sales';
import { Scatter } from './scatter';

const meta = {
  title: 'See distributions and relations/Scatter',
  component: Scatter,
  tags: ['autodocs'],
  args: {
    id: 'points',
    source: 'sales',
    groupBy: ['city', 'country'],
    measures: { ...orders, mean: avg('amount').label('Mean amount') },
  },
  render: (args, { parameters }) => (
    <StoryDashboard drill={parameters.drill} bar={{ history: true }}>
      <Scatter {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Scatter>;
export default meta;

type Story = StoryObj<typeof meta>;

const ordersIn = (name: string) => sales.filter(({ city }) => city === name).length;

/** A rectangle over measures selects the points inside it. */
export const TwoMeasures: Story = {
  async play() {
    await clickMark('points', 'Lyon · France');
    await expectOrders(({ city }) => city === 'Lyon');
    const { clientX } = coordsOf(await mark('points', 'Lyon · France'));
    const { top, right, bottom } = card('points')
      .querySelector('.imkit-plane')!
      .getBoundingClientRect();
    await drag({ clientX: clientX - 8, clientY: top + 1 }, { clientX: right, clientY: bottom });
    await expectOrders(({ city }) => ordersIn(city) >= ordersIn('Lyon'));
    await press('Undo');
    await expectOrders(({ city }) => city === 'Lyon');
  },
};

const parcels = Array.from({ length: 400 }, (_, i) => ({ weight: i % 20, length: (i * 7) % 50 }));

/** A rectangle over two fields is a range of each, in one undo step. It works by touch too. */
export const TwoFields: Story = {
  args: {
    source: 'parcels',
    groupBy: [
      { field: 'weight', step: 5 },
      { field: 'length', step: 10 },
    ],
    measures: undefined,
  },
  render: (args) => (
    <StoryDashboard sources={{ parcels }} bar={{ history: true }}>
      <Scatter {...args} />
    </StoryDashboard>
  ),
  globals: { theme: 'dark' },
  async play() {
    await dragMarks('points', '5 – 10 · 10 – 20', '10 – 15 · 30 – 40', { touch: true });
    await expectChips('weight between 5 – 15', 'length between 10 – 40');
    await dragMarks('points', '5 – 10 · 10 – 20', '0 – 5 · 20 – 30');
    await expectChips('weight between 0 – 10', 'length between 20 – 50');
    await press('Undo');
    await expectChips('weight between 5 – 15', 'length between 10 – 40');
    await expect(card('points').querySelector('.imkit-brush')).toBeVisible();
  },
};

/** Shift and the arrow keys stretch a rectangle from one point to another. */
export const SelectByKeyboard: Story = {
  args: TwoFields.args,
  render: TwoFields.render,
  async play() {
    (await chart('points')).focus();
    await userEvent.keyboard('{ArrowRight}{Shift>}{ArrowRight>6/}{/Shift}');
    await expectChips('weight between 0 – 10', 'length between 10 – 30');
    await press('Undo');
    await expectChips();
  },
};
