import { avg, sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { expect, waitFor, within } from 'storybook/test';
import { card, expectChips, expectOrders } from '../../../../.storybook/gestures';
import { click, play, pressKeys, tap } from '../../../../.storybook/pointer';
import { orders } from '../../../../.storybook/sales';
import { cells, expectRows, part } from '../../test/read';
import { PivotTable } from './pivot-table';

const few = [
  { land: 'FR', town: 'Lyon', way: 'shop', kind: 'cash', n: 1 },
  { land: 'FR', town: 'Paris', way: 'web', kind: 'card', n: 2 },
  { land: 'US', town: '<b>Austin</b>', way: 'shop', kind: 'card', n: 4 },
];
const small = {
  source: 'few',
  groupBy: ['land', 'town'],
  pivotBy: 'way',
  measures: { n: sum('n') },
};

const meta = {
  title: 'Show figures and tables/PivotTable',
  component: PivotTable,
  tags: ['autodocs'],
  args: {
    id: 'pivot',
    source: 'sales',
    groupBy: ['country', 'city'],
    pivotBy: [{ field: 'date', granularity: 'QUARTER' }, 'channel'],
    measures: { ...orders, mean: avg('amount').label('Mean') },
    height: 460,
  },
  render: (args, { parameters }) => (
    <StoryDashboard sources={{ few, ...parameters.sources }} drill={parameters.drill}>
      <PivotTable {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof PivotTable>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A header filters by its own groups, and a cell by those of its row and its column. */
export const ClickToFilter: Story = {
  async play() {
    const lyon = await part('pivot', 'rowheader', 'Lyon');
    // Rows draw different numbers of cells, and must line up all the same.
    const edges = cells('pivot').map((row) => row[1]!.getBoundingClientRect().left);
    await expect(new Set(edges).size).toBe(1);
    await click(lyon);
    await expectOrders(({ city }) => city === 'Lyon');
    await click(cells('pivot')[4]![1]!);
    await expectOrders(
      ({ city, channel, date }) => city === 'Recife' && channel === 'Online' && date < '2024-04',
    );
    await expect(card('pivot').querySelectorAll('[aria-selected="true"]')).toHaveLength(2);
    await tap(await part('pivot', 'rowheader', 'France'));
    await click(await part('pivot', 'rowheader', 'Japan'), { shift: true });
    await expectChips('Country in France, Japan');
  },
};

export const FoldingAndSorting: Story = {
  args: { ...small, levels: 1, height: 260 },
  async play() {
    const head = ['way|shop|web|Total', 'land / town|n|n|n'];
    await expectRows('pivot', ...head, 'FR|1|2|3', 'US|4||4', 'Total|5|2|7');
    await click((await part('pivot', 'rowheader', 'US')).querySelector('.imkit-twisty')!);
    await click(cells('pivot')[1]![3]!);
    await expectRows('pivot', ...head, 'US|4||4', '<b>Austin</b>|4||4', 'FR|1|2|3');
    await expectChips();

    await pressKeys('Home', 'ArrowDown', '-', 'ArrowDown', '+', 'ArrowDown', 'ArrowRight', 'Enter');
    await expectRows('pivot', ...head, 'US|4||4', 'FR|1|2|3', 'Paris||2|2', 'Lyon|1||1');
    await expectChips('land in FR', 'town in Paris', 'way in shop');
    await pressKeys('Escape');
    await expectChips();
  },
};

export const DrillDown: Story = {
  args: { ...small, groupBy: 'land', height: 220 },
  parameters: {
    drill: { pivot: { rows: { 1: ['land', 'town'] }, columns: { 1: ['way', 'kind'] } } },
  },
  async play() {
    await click(await part('pivot', 'rowheader', 'FR'));
    await expectRows('pivot', 'way|shop|web|Total', 'town|n|n|n', 'Lyon|1||1', 'Paris||2|2');
    await click(await part('pivot', 'columnheader', 'web'));
    await expectRows('pivot', 'kind|card|Total', 'town|n|n', 'Paris|2|2', 'Total|2|2');
  },
};

const many = Array.from({ length: 10_000 }, (_, i) => ({
  row: i % 100,
  column: Math.floor(i / 100),
  n: 1,
}));

/** Only the cells in view are in the page, and the headers stay where they are. */
export const ManyCells: Story = {
  args: { ...small, source: 'many', groupBy: 'row', pivotBy: 'column', height: 220 },
  parameters: { sources: { many } },
  async play() {
    const grid = await part('pivot', 'grid');
    grid.focus();
    await play([
      { type: 'down', key: 'Control' },
      { type: 'press', key: 'End' },
      { type: 'up', key: 'Control' },
    ]);
    const total = await within(grid)
      .findByText('10,000')
      .then((text) => text.closest('[role]')!);
    await expect(grid).toHaveAttribute('aria-activedescendant', total.id);
    await waitFor(async () => {
      const [frame, corner, last] = [grid, cells('pivot')[0]![0]!, total].map((each) =>
        each.getBoundingClientRect(),
      );
      await expect([corner.left, corner.top]).toEqual([frame.left, frame.top]);
      await expect(Math.max(last.right - frame.right, last.bottom - frame.bottom)).toBeLessThan(1);
    });
    await expect(cells('pivot').flat().length).toBeLessThan(600);
  },
};

/** Long headers take less than half of a narrow card, and keep the words that tell them apart. */
export const LongHeaders: Story = {
  args: { ...small, source: 'long', groupBy: 'town', style: { width: 320 } },
  parameters: {
    sources: {
      long: ['North', 'South'].map((side) => ({
        ...few[0],
        town: `Saint-Remy-en-Bouzemont ${side}`,
      })),
    },
  },
  async play() {
    const header = await part('pivot', 'rowheader', 'Saint-Remy-en-Bouzemont South');
    await waitFor(() => expect(header.querySelector('[data-cut$="…South"]')).not.toBeNull());
    await expect(header.offsetWidth).toBeLessThan(160);
  },
};

/** Headers so wide that they would cover most of a card scroll away, so that the values can be read. */
export const InANarrowCard: Story = {
  args: {
    ...small,
    source: 'long',
    groupBy: 'town',
    style: { width: 280 },
    columns: { town: { width: 220 } },
  },
  parameters: { sources: { long: [{ ...few[0], town: 'Saint-Remy-en-Bouzemont-Saint-Genest' }] } },
  async play() {
    const grid = await within(card('pivot')).findByRole('grid');
    const total = await part('pivot', 'rowheader', 'Total');
    grid.scrollLeft = 100;
    await expect(total.getBoundingClientRect().left).toBe(grid.getBoundingClientRect().left - 100);
  },
};
