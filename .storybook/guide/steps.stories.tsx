import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, waitFor } from 'storybook/test';
import { card, clickMark, dragMarks, expectChips, expectMarks, mark, press } from '../gestures';
import { sales, type Sale } from '../sales';
import { Brush } from './examples/brush';
import { Controls } from './examples/controls';
import { Drill } from './examples/drill';
import { OwnChart } from './examples/own-chart';
import { Periods } from './examples/periods';
import { TwoCharts } from './examples/two-charts';
import './layout.css';

// The introduction shows these stories without running `play`. Each test follows its step's
// instructions.
export default {
  title: 'Tests/Introduction',
  tags: ['!dev'],
  decorators: (Story) => (
    <div className="dashboard">
      <Story />
    </div>
  ),
} satisfies Meta;

function revenue(test: (sale: Sale) => boolean): string {
  const total = sales.filter(test).reduce((sum, { amount }) => sum + amount, 0);
  return `€${total.toLocaleString('en-US')}`;
}

const revenueIn = (month: string) => revenue(({ date }) => date.startsWith(month));

const expectText = (id: string, text: string) =>
  waitFor(() => expect(card(id)).toHaveTextContent(text));

const expectMark = (id: string, name: string, figure: string) =>
  waitFor(async () => expect((await mark(id, name)).ariaLabel).toContain(figure));

export const Click: StoryObj = {
  render: () => <TwoCharts />,
  async play() {
    await clickMark('countries', 'Japan');
    await expectMarks('cities', ['Tokyo', 'Osaka']);
    await clickMark('countries', 'Brazil', { shift: true });
    await expectMarks('cities', ['Tokyo', 'Osaka', 'Recife']);
  },
};

export const AddControls: StoryObj = {
  render: () => <Controls />,
  async play() {
    await press(/^Online/, 'option');
    await expectChips('Channel in Online');
    const online = revenue(({ city, channel }) => city === 'Lyon' && channel === 'Online');
    await expectMark('cities', 'Lyon', online);
  },
};

export const DragARange: StoryObj = {
  render: () => <Brush />,
  async play() {
    await dragMarks('amounts', '€50 – €60', '€90 – €100');
    const inRange = ({ amount }: Sale) => amount >= 50 && amount < 100;
    const inJapan = revenue((sale) => sale.country === 'Japan' && inRange(sale));
    await expectMark('countries', 'Japan', inJapan);
  },
};

export const DrillDown: StoryObj = {
  render: () => <Drill />,
  async play() {
    await clickMark('where', 'France');
    await expectMarks('where', ['Paris', 'Lyon', 'Nice']);
    await clickMark('when', 'Mar 2024');
    const thatDay = revenue((sale) => sale.country === 'France' && sale.date.includes('-03-20'));
    await expectMark('when', 'Mar 20, 2024', thatDay);
  },
};

export const ComparePeriods: StoryObj = {
  render: () => <Periods />,
  async play() {
    await expectText('revenue', revenueIn('2024-05'));
    await expectText('revenue', `vs ${revenueIn('2024-04')}`);
    await clickMark('months', 'Mar 2024');
    await expectText('revenue', `vs ${revenueIn('2024-02')}`);
  },
};

export const JoinAChart: StoryObj = {
  render: () => <OwnChart />,
  async play() {
    await press(/^Store/);
    await expectChips('Channel in Store');
    await clickMark('countries', 'Japan');
    const { length } = sales.filter((sale) => sale.country === 'Japan' && sale.channel === 'Store');
    await screen.findByRole('button', { name: `Store ${length}`, pressed: true });
  },
};
