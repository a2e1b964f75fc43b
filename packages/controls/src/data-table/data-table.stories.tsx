import { count, filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { Bars } from 'imkit';
import { expect } from 'storybook/test';
import { clickMark } from '../../../../.storybook/gestures';
import { click } from '../../../../.storybook/pointer';
import { cells, expectRows, expectText, part } from '../../test/read';
import { Slicer } from '../slicer/slicer';
import { DataTable } from './data-table';

const meta = {
  title: 'Show figures and tables/DataTable',
  component: DataTable,
  tags: ['autodocs'],
  args: { id: 'rows', source: 'sales', orderBy: [{ field: 'date', desc: true }], height: 400 },
  render: (args) => (
    <StoryDashboard>
      <DataTable {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof DataTable>;
export default meta;

type Story = StoryObj<typeof meta>;

export const PlainRows: Story = {
  async play() {
    await expectText('rows', '1–200 of 2,000');
    await expect(cells('rows').length).toBeLessThan(30);
  },
};

const numbers = Array.from({ length: 250 }, (_, n) => ({ n, side: n < 3 ? 'low' : 'high' }));

/** The provider sorts all the rows, not just the page. A new order or filter starts at the first. */
export const SortAndPage: Story = {
  args: { source: 'numbers', select: ['n'], orderBy: undefined, limit: 100, height: 300 },
  render: (args) => (
    <StoryDashboard sources={{ numbers }}>
      <DataTable {...args} />
      <Slicer id="side" source="numbers" field="side" />
    </StoryDashboard>
  ),
  async play() {
    await click(await part('rows', 'button', 'Next page'));
    await expectRows('rows', 'n', '100', '101');
    await click(await part('rows', 'columnheader', 'n'));
    await expectRows('rows', 'n', '249', '248');
    await click(await part('rows', 'button', 'Next page'));
    await expectText('rows', '101–200 of 250');
    await click(await part('side', 'option', /^low/));
    await expectRows('rows', 'n', '2', '1', '0');
  },
};

const bills = [
  { region: 'EU', status: 'paid' },
  { region: 'EU', status: 'open' },
  { region: 'US', status: 'paid' },
];
const paid = count().filter(filter('status').in('paid'));

/** The source rows of a value also pass its measure's own filter. */
export const RowsBehindAMark: Story = {
  render: () => (
    <StoryDashboard sources={{ bills }}>
      <Bars id="bars" source="bills" groupBy="region" measures={{ paid }} />
      <DataTable id="rows" behind="bars" />
      <DataTable id="us" title="US" behind={{ visual: 'bars', row: { region: 'US' } }} />
    </StoryDashboard>
  ),
  async play() {
    await expectRows('rows', 'region|status', 'EU|paid', 'US|paid');
    await clickMark('bars', 'EU');
    await expectText('rows', '1 row');
    await expectRows('rows', 'region|status', 'EU|paid');
    await expectRows('us', 'region|status', 'US|paid');
  },
};
