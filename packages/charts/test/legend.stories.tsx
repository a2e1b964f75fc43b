import { avg, count, countDistinct, sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor, within } from 'storybook/test';
import { card, chart, expectChips, expectOrders, mark, marks } from '../../../.storybook/gestures';
import { click, coordsOf, hover, play, pressKeys, tap } from '../../../.storybook/pointer';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import { Bars, ColorProvider, Pie, Scatter, Trend } from '../src';

const meta = { title: 'Compare categories/Legends and tooltips' } satisfies Meta;
export default meta;

type Story = StoryObj<typeof meta>;

const parts = [
  { shop: 'A', kind: 'Nuts', buyer: 'Ann', amount: 10 },
  { shop: 'A', kind: 'Bolts', buyer: 'Ann', amount: 20 },
  { shop: 'A', kind: 'Bolts', buyer: 'Bob', amount: 30 },
  { shop: 'A', kind: 'Screws', buyer: 'Bob', amount: 400 },
];
const stack = { source: 'parts', groupBy: 'shop', pivotBy: 'kind', stacked: true };
const amount = { amount: sum('amount') };

const entry = (id: string, name: string) => within(card(id)).findByRole('button', { name });
const tooltip = (id: string) => card(id).querySelector<HTMLElement>('.imkit-tooltip')!;
const expectShown = (id: string, names: string[]) =>
  waitFor(async () => expect((await marks(id)).map((name) => name.split(':')[0])).toEqual(names));

async function expectTooltip(id: string, name: string, lines: string[]) {
  await hover(await mark(id, name));
  await waitFor(() =>
    expect([...tooltip(id).querySelectorAll('div')].map((line) => line.textContent)).toEqual(lines),
  );
}

/** A click, a tap or Enter hides a series, in this chart alone. With Shift it shows only that one. */
export const HideAndIsolate: Story = {
  render: () => (
    <StoryDashboard sources={{ parts }}>
      <ColorProvider valueColors={{ kind: { Nuts: 'rgb(200, 0, 0)' } }}>
        <Bars id="bars" {...stack} measures={amount} />
        <Pie id="pie" source="parts" groupBy="kind" measures={amount} legend />
      </ColorProvider>
    </StoryDashboard>
  ),
  async play() {
    await expectTooltip('bars', 'A · Screws', ['Bolts 50', 'Nuts 10', 'Screws 400', 'Total 460']);
    for (const id of ['bars', 'pie'])
      await expect((await entry(id, 'Nuts')).firstChild).toHaveStyle({ color: 'rgb(200, 0, 0)' });

    const height = async () => (await mark('bars', 'A · Bolts')).offsetHeight;
    const before = await height();
    await tap(await entry('bars', 'Screws'));
    await expectShown('bars', ['A · Bolts', 'A · Nuts']);
    await expect(await height()).toBeGreaterThan(4 * before);
    await expect(within(card('bars')).getByRole('status')).toHaveTextContent('1 hidden');
    await expectTooltip('bars', 'A · Bolts', ['Bolts 50', 'Nuts 10', 'Total 60']);
    await expectShown('pie', ['Screws', 'Bolts', 'Nuts']);
    await expectChips();
    await expectOrders(() => true);

    await click(await entry('bars', 'Only Screws'));
    await expectShown('bars', ['A · Screws']);
    await pressKeys('ArrowLeft', 'Enter');
    await expectShown('bars', ['A · Nuts', 'A · Screws']);
    await pressKeys('Escape');
    await expectShown('bars', ['A · Bolts', 'A · Nuts', 'A · Screws']);
    await click(await entry('pie', 'Bolts'), { shift: true });
    await expectShown('pie', ['Bolts']);
  },
};

/** Means and distinct counts do not add up, so their total is the engine's, or is left out. */
export const TotalsThatDoNotAddUp: Story = {
  render: () => (
    <StoryDashboard sources={{ parts }}>
      <Bars id="means" {...stack} measures={{ mean: avg('amount') }} />
      <Bars
        id="buyers"
        {...stack}
        measures={{ buyers: countDistinct('buyer') }}
        rollup={['kind']}
      />
    </StoryDashboard>
  ),
  async play() {
    await expectTooltip('means', 'A · Screws', ['Bolts 25', 'Nuts 10', 'Screws 400']);
    await expectTooltip('buyers', 'A · Bolts', ['Bolts 2', 'Nuts 1', 'Screws 1', 'Total 2']);
  },
};

const many = Array.from({ length: 100 }, (_, i) => ({ x: i % 2, name: `Series ${i >> 1}` }));

/** The legend scrolls, and the tooltip is whole although an ancestor clips, zooms and scales it. */
export const FiftySeries: Story = {
  render: () => (
    <StoryDashboard sources={{ many }}>
      <div style={{ width: 340, overflow: 'hidden', zoom: 1.1, scale: 0.9 }}>
        <Trend id="many" source="many" groupBy="x" pivotBy="name" stacked />
      </div>
    </StoryDashboard>
  ),
  async play() {
    const plot = await chart('many');
    await within(card('many')).findByText('Scroll for all 50');
    await expect(card('many').querySelectorAll('.imkit-legend button')).toHaveLength(50);
    await hover(plot);
    await waitFor(() => expect(tooltip('many')).toHaveTextContent('Series 49 1Total 50'));
    const { left, top, right, bottom } = tooltip('many').getBoundingClientRect();
    await expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).toBeGreaterThan(0);
    await expect(tooltip('many').matches(':popover-open')).toBe(true);
  },
};

/** Swipes up from the middle of an element, with the sideways wobble of a real finger. */
function swipeUp(element: Element): Promise<void> {
  const { clientX, clientY } = coordsOf(element);
  const at = (x: number, y: number) => ({
    clientX: clientX + x,
    clientY: clientY - y,
    touch: true,
  });
  return play([
    { type: 'down', ...at(0, 0) },
    ...[at(6, 3), at(8, 20), at(10, 45), at(12, 70)].map((point) => ({
      type: 'move' as const,
      ...point,
    })),
    { type: 'up', ...at(12, 70) },
  ]);
}

export const VerticalSwipeScrolls: Story = {
  tags: ['!dev', '!autodocs'],
  render: () => (
    <StoryDashboard>
      {[
        <Scatter id="points" source="sales" groupBy="city" measures={{ n: count(), ...amount }} />,
        <Trend id="trend" source="sales" groupBy={{ field: 'date', granularity: 'DAY' }} />,
      ].map((visual, i) => (
        <div key={i} style={{ height: 320, overflow: 'auto' }}>
          {visual}
          <div style={{ height: 400 }} />
        </div>
      ))}
    </StoryDashboard>
  ),
  async play() {
    for (const id of ['points', 'trend']) {
      await swipeUp(await chart(id));
      await waitFor(() => expect(card(id).parentElement!.scrollTop).toBeGreaterThan(20));
    }
    await expectChips();
  },
};
