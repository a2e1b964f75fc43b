import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, ExportProvider, filter, PivotTable, sum } from 'imkit';
import { xlsx } from 'imkit/xlsx';
import { expect, fn, screen, spyOn, waitFor, within } from 'storybook/test';
import { card, expectChips } from '../../../../.storybook/gestures';
import { click, drag, play, pressKeys } from '../../../../.storybook/pointer';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { cells, expectRows, expectText, part } from '../../test/read';

export default { title: 'Show figures and tables/Columns', tags: ['autodocs'] } satisfies Meta;

const shops = [
  { town: 'Austin', land: 'US', sales: 400, profit: -20, site: 'https://austin.example/' },
  { town: 'Lyon', land: 'FR', sales: 100, profit: 10, site: 'javascript:void 0' },
  { town: 'Paris', land: 'FR', sales: 200, profit: 40, site: null },
];
const widthOf = (element: Element) => element.getBoundingClientRect().width;

/** The total gets no bar, and does not shorten the others. */
export const TopMembersWithFormats: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ shops }}>
      <PivotTable
        id="top"
        source="shops"
        groupBy="town"
        measures={{ sales: sum('sales'), profit: sum('profit') }}
        orderBy={[{ field: 'sales', desc: true }]}
        limit={2}
        columns={{
          town: { link: '#{town}' },
          sales: { dataBar: true, width: 20, render: ({ text }) => `${text} units sold` },
          profit: { colorScale: true, rules: [{ when: filter('profit').lt(0), tone: 'negative' }] },
        }}
      />
    </StoryDashboard>
  ),
  async play() {
    await expect(await part('top', 'link', 'Paris')).toHaveAttribute('href', '#Paris');
    await part('top', 'img', 'profit below 0');
    const bars = [...card('top').querySelectorAll('.imkit-data-bar > *')].map(widthOf);
    await expect(bars.map((width) => (width / bars[0]).toFixed(2))).toEqual(['1.00', '0.50']);
    await expect(cells('top')[3][2]).not.toHaveAttribute('data-tinted');
    const sales = cells('top')[1][1];
    await waitFor(() => expect(sales.scrollWidth).toBe(sales.clientWidth));
  },
};

export const RowsThatFilter: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ shops }} bar={{ history: true }}>
      <DataTable
        id="rows"
        source="shops"
        select={['town', 'site']}
        filterBy="land"
        columns={{ site: { link: '{site}' } }}
      />
      <DataTable id="other" title="Other" source="shops" select={['town']} />
    </StoryDashboard>
  ),
  async play() {
    await click(await part('rows', 'gridcell', 'Lyon'));
    await expectRows('other', 'town', 'Lyon', 'Paris');
    await expectRows('rows', 'town|site', 'Austin|https://austin.example/');
    await expect(within(card('rows')).getAllByRole('link')).toHaveLength(1);
    await expect(cells('rows').map(([cell]) => cell.ariaSelected)).toEqual([
      null,
      'false',
      'true',
      'true',
    ]);
    await pressKeys('ArrowUp', 'Enter');
    await expectChips('land in US');
    await pressKeys('Escape');
    await expectChips();
    await click(screen.getByRole('button', { name: 'Undo' }));
    await expectChips('land in US');
  },
};

const onLayoutChange = fn();

export const ResizePinAndHide: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ shops }}>
      <DataTable id="rows" source="shops" style={{ width: 320 }} onLayoutChange={onLayoutChange} />
    </StoryDashboard>
  ),
  async play() {
    const town = await part('rows', 'columnheader', 'town');
    const { right, top, width } = town.getBoundingClientRect();
    const [from, to] = [0, 40].map((dx) => ({ clientX: right - 4 + dx, clientY: top + 15 }));
    await drag(from, to, { touch: true });
    await waitFor(() => expect(widthOf(town)).toBeCloseTo(width + 40, -0.5));
    await expect(town).not.toHaveAttribute('aria-sort');
    const dragged = widthOf(town);
    await play([
      { type: 'down', key: 'Shift' },
      { type: 'press', key: 'ArrowLeft' },
      { type: 'up', key: 'Shift' },
    ]);
    await expect(onLayoutChange).toHaveBeenLastCalledWith({ town: { width: dragged - 16 } });

    await click(await part('rows', 'button', 'Columns'));
    await click(await part('rows', 'checkbox', 'land'));
    await click(await part('rows', 'button', 'Pin profit'));
    await pressKeys('Escape');
    await expectRows('rows', 'profit|town|sales|site');
    const grid = await part('rows', 'grid');
    await expect(card('rows').querySelector('.imkit-scroll-hint[data-side=end]')).toBeVisible();
    grid.scrollLeft = 60;
    await expect(cells('rows')[1][0].getBoundingClientRect().x).toBe(
      grid.getBoundingClientRect().x,
    );
  },
};

const numbers = Array.from({ length: 450 }, (_, n) => ({ n, day: '2024-05-14' }));

/** The file has every page. Excel is offered because the app has imported it. */
export const ExportOfEveryPage: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ numbers }}>
      <ExportProvider formats={[xlsx]}>
        <DataTable id="rows" source="numbers" orderBy={[{ field: 'n', desc: true }]} />
      </ExportProvider>
    </StoryDashboard>
  ),
  async play() {
    const made = spyOn(URL, 'createObjectURL');
    const link = spyOn(HTMLAnchorElement.prototype, 'click').mockClear().mockReturnValue();
    await expectText('rows', '1–200 of 450');
    for (const name of ['Download Excel', 'Download CSV']) {
      link.mockClear();
      await click(await part('rows', 'button', /^Download/));
      await click(await part('rows', 'menuitem', name));
      await waitFor(() => expect(link).toHaveBeenCalled());
    }
    const lines = numbers.map(({ n }) => `${449 - n},2024-05-14\r\n`);
    await expect(await made.mock.lastCall[0].text()).toBe(`n,day\r\n${lines.join('')}`);
    await expect(link.mock.contexts[0].download).toBe('Rows.csv');
  },
};
