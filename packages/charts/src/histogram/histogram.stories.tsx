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
  pointerTargetOf,
} from '../../../../.storybook/gestures';
import { Bars } from '../bars/bars';
import { Histogram } from './histogram';

const meta = {
  title: 'See distributions and relations/Histogram',
  component: Histogram,
  tags: ['autodocs'],
  args: { id: 'amounts', source: 'sales', field: 'amount', step: 10 },
  render: (args) => (
    <StoryDashboard>
      <Histogram {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof Histogram>;
export default meta;

type Story = StoryObj<typeof meta>;

const part = (grip: string) => card('amounts').querySelector(`[data-grip="${grip}"]`)!;

async function pull(grip: string, buckets: number) {
  const { width } = (await mark('amounts', '€50 – €60')).getBoundingClientRect();
  const { target, coords } = pointerTargetOf(part(grip));
  await userEvent.pointer([
    { keys: '[MouseLeft>]', target, coords },
    { target, coords: { ...coords, clientX: coords.clientX + buckets * width } },
    { keys: '[/MouseLeft]' },
  ]);
}

/** The brush snaps to buckets, and can be moved and resized. */
export const BrushARange: Story = {
  async play() {
    await dragMarks('amounts', '€50 – €60', '€80 – €90');
    await expectChips('Amount between €50 – €90');
    await pull('brush', 2.2);
    await expectChips('Amount between €70 – €110');
    await pull('to', 2.8);
    await expectChips('Amount between €70 – €140');
    await expectOrders(({ amount }) => amount >= 70 && amount < 140);
  },
};

/** Shift adds buckets that need not be neighbours. */
export const SeveralBuckets: Story = {
  async play() {
    await clickMark('amounts', '€50 – €60');
    await clickMark('amounts', '€120 – €130', { shift: true });
    await expectOrders(({ amount }) => [5, 12].includes(Math.floor(amount / 10)));
  },
};

export const TouchBrush: Story = {
  tags: ['!dev', '!autodocs'],
  async play() {
    await dragMarks('amounts', '€50 – €60', '€80 – €90', { touch: true });
    await expectChips('Amount between €50 – €90');
  },
};

export const BrushByKeyboard: Story = {
  async play() {
    (await chart('amounts')).focus();
    await userEvent.keyboard('{ArrowRight}{Shift>}{ArrowRight}{ArrowRight}{/Shift}');
    await expectChips('Amount between €10 – €40');
    await expectOrders(({ amount }) => amount >= 10 && amount < 40);
  },
};

const sparse = [1, 2, 12, 14, 15, 61, 75, null, null].map((size) => ({
  size,
  big: (size ?? 0) > 50,
}));

/** Buckets keep their places when others are missing, or are filtered away. */
export const EmptyBuckets: Story = {
  args: {
    source: 'sparse',
    field: undefined,
    step: undefined,
    groupBy: { field: 'size', step: 10 },
  },
  render: (args) => (
    <StoryDashboard sources={{ sparse }}>
      <Histogram {...args} />
      <Bars id="big" source="sparse" groupBy="big" />
    </StoryDashboard>
  ),
  async play() {
    const leftOf = async (name: string) => (await mark('amounts', name)).offsetLeft;
    const before = await leftOf('10 – 20');
    await clickMark('big', 'false');
    await expectChips('big in false');
    await expect(await leftOf('10 – 20')).toBe(before);
    await clickMark('amounts', '(No value)');
    await expectChips('big in false', 'size in (No value)');
  },
};
