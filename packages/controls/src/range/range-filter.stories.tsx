import { memoryProvider } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { Kpi } from 'imkit';
import { expect, fn } from 'storybook/test';
import { expectChips, expectFigure, expectOrders, press } from '../../../../.storybook/gestures';
import { drag, hover, pressKeys } from '../../../../.storybook/pointer';
import { handleAt, expectText, part } from '../../test/read';
import { RangeFilter } from './range-filter';

const meta = {
  title: 'Let people filter/RangeFilter',
  component: RangeFilter,
  tags: ['autodocs'],
  args: { id: 'range', source: 'sales', field: 'amount', step: 10 },
  render: (args, { parameters }) => (
    <StoryDashboard sources={parameters.sources} bar={{ history: true }}>
      <RangeFilter {...args} />
      {parameters.sources && <Kpi id="count" source={args.source} />}
    </StoryDashboard>
  ),
} satisfies Meta<typeof RangeFilter>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A whole drag is one undo step. */
export const DragTheHandles: Story = {
  async play() {
    const low = await part('range', 'slider', 'Amount from');
    await drag(handleAt(low, 0), handleAt(low, 0.5));
    await expectOrders(({ amount }) => amount >= 100);
    await press('Undo');
    await expectChips();
    await drag(handleAt(low, 1), handleAt(low, 0.75), { touch: true });
    await expectOrders(({ amount }) => amount < 150);
    low.focus();
    await pressKeys('ArrowRight', 'ArrowRight');
    await expectChips('Amount between €20 – €150');
  },
};

const memory = memoryProvider({ signed: [-20, -5, 0, 10, 19, null].map((n) => ({ n })) });
const provider = { ...memory, scan: fn(memory.scan) };

/**
 * The drag is computed from tiles. With both handles at the ends there is no filter, so rows with
 * no value return.
 */
export const DragWithNoQuery: Story = {
  args: { source: 'signed', field: 'n' },
  parameters: { sources: { signed: { provider } } },
  async play() {
    const low = await part('range', 'slider', 'n from');
    await hover({ clientX: 0, clientY: 0 });
    await hover(handleAt(low, 0));
    await drag(handleAt(low, 0), handleAt(low, 0.25));
    await expectFigure('count', '4');
    provider.scan.mockClear();
    await drag(handleAt(low, 0.25), handleAt(low, 0.75));
    await expectFigure('count', '2');
    await pressKeys('Home');
    await expectFigure('count', '6');
    await expect(provider.scan).not.toHaveBeenCalled();
  },
};

export const AllNull: Story = {
  tags: ['!dev', '!autodocs'],
  args: { source: 'blank', field: 'n', step: undefined },
  parameters: { sources: { blank: { data: [{ n: null }], fields: { n: { type: 'number' } } } } },
  play: () => expectText('range', 'No data to show'),
};
