import { filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBar, IMProvider, Kpi, Slicer, TextSearch, TimeRangePicker } from 'imkit';
import { expect, waitFor } from 'storybook/test';
import { card, expectChips, expectFigure } from '../../../../.storybook/gestures';
import { click, pressKeys, tap } from '../../../../.storybook/pointer';
import { expectText, part } from '../../test/read';
import { Toolbar } from './toolbar';

const orders = [
  { city: 'Paris', size: 'L', note: 'gift', day: '2019-02-03' },
  { city: 'Paris', size: 'M', note: 'late', day: '2024-03-04' },
  { city: 'Lyon', size: 'S', note: 'gift', day: '2024-04-03' },
];

const meta = {
  title: 'Let people filter/Toolbar',
  component: Toolbar,
  tags: ['autodocs'],
  render: (_, { parameters: { multiple, filters, limit } }) => (
    <IMProvider sources={{ orders }} filters={filters} locale="en-GB" now="2024-05-01">
      <div style={{ display: 'grid', gap: 12, minHeight: 460, alignContent: 'start' }}>
        <Toolbar>
          <Slicer id="city" source="orders" field="city" variant="dropdown" multiple={multiple} />
          <Slicer
            id="size"
            source="orders"
            field="size"
            variant="buttons"
            limit={limit}
            multiple={multiple}
          />
          <TimeRangePicker id="day" source="orders" field="day" />
          <TextSearch id="note" source="orders" field="note" />
        </Toolbar>
        <FilterBar />
        <Kpi id="count" source="orders" />
      </div>
    </IMProvider>
  ),
} satisfies Meta<typeof Toolbar>;
export default meta;

type Story = StoryObj<typeof meta>;

export const SeveralValues: Story = {
  parameters: { limit: 2 },
  async play() {
    await click(await part('city', 'button', 'city: All'));
    await waitFor(async () => expect(await part('city', 'searchbox')).toHaveFocus());
    await pressKeys('ArrowDown', 'Enter', 'ArrowDown', 'Enter', 'Escape');
    await expect(await part('city', 'button', 'city: Paris +1')).toHaveFocus();
    await pressKeys('Tab', 'End', 'Enter');
    await tap(await part('size', 'button', 'S'));
    await pressKeys('ArrowLeft', 'Enter');
    await expectChips('city in Lyon, Paris', 'size in M, S');
    await expectFigure('count', '2');
  },
};

export const OneValue: Story = {
  parameters: { multiple: false },
  async play() {
    await tap(await part('city', 'button', 'city: All'));
    await tap(await part('city', 'option', /^Lyon/));
    await tap(await part('city', 'button', 'city: Lyon'));
    await tap(await part('city', 'option', /^Paris/));
    await waitFor(async () =>
      expect(await part('size', 'button', 'S')).toHaveAttribute('data-empty'),
    );
    await click(await part('size', 'button', 'L'));
    await click(await part('size', 'button', 'M'));
    await expectChips('city in Paris', 'size in M');
  },
};

/** A control stays usable when the other filters leave it no rows. */
export const NoRowsLeft: Story = {
  parameters: { filters: [filter('size').in('L'), filter('city').in('Lyon')] },
  async play() {
    await expectFigure('count', '0');
    await click(await part('size', 'button', 'L'));
    await expectChips('city in Lyon');
  },
};

export const TypedDates: Story = {
  async play() {
    await click(await part('day', 'button', /All time/));
    await click(await part('day', 'textbox', 'Start date'));
    await pressKeys(...'4/3/2024', 'Enter', ...'30/2/2024', 'Enter');
    await expectText('day', 'End date: enter a valid date, such as 31/12/2024.');
    await pressKeys('Home', 'Delete', 'Delete', '1', 'Enter');
    await expectText('day', 'The end date must not be before the start date.');
    await pressKeys('End', 'Backspace', '5', 'Enter');
    await expectChips('day between 4 Mar 2024 – 1 Feb 2025');
    await expectFigure('count', '2');
  },
};

/** The year can change between the two clicks of a range. */
export const JumpToAYear: Story = {
  async play() {
    await click(await part('day', 'button', /All time/));
    await click(await part('day', 'button', /\b4 March 2024/));
    await expect(card('day').querySelectorAll('table')).toHaveLength(2);
    (await part('day', 'combobox', 'Year of March')).focus();
    await pressKeys(...'2019');
    await click(await part('day', 'button', /\b1 April 2019/));
    await expectChips('day between 1 Apr 2019 – 4 Mar 2024');
  },
};
