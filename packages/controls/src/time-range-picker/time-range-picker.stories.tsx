import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBar, IMProvider, Kpi, TimeRangeFilter } from 'imkit';
import { expect } from 'storybook/test';
import { expectChips, expectFigure } from '../../../../.storybook/gestures';
import { click, pressKeys } from '../../../../.storybook/pointer';
import { expectText, part } from '../../test/read';
import { TimeRangePicker } from './time-range-picker';

// In Tokyo: the first and the last moment of January, and the first of February.
const times = ['2023-12-31T15:00:00Z', '2024-01-31T14:59:59.999999Z', '2024-01-31T15:00:00Z'];
const days = ['2024-01-01', '2024-01-31', '2024-02-01'];
const events = times.map((time, i) => ({ time, day: days[i] }));

const meta = {
  title: 'Let people filter/TimeRangePicker',
  component: TimeRangePicker,
  tags: ['autodocs'],
  args: { id: 'picker', source: 'events', field: 'time' },
  render: (args, { parameters }) => (
    <IMProvider
      sources={{ events }}
      timeZone={parameters.timeZone ?? 'Asia/Tokyo'}
      now="2024-02-10"
    >
      <div
        style={{ display: 'grid', gap: 12, maxWidth: 420, minHeight: 460, alignContent: 'start' }}
      >
        <FilterBar />
        <TimeRangePicker {...args} />
        <TimeRangeFilter id="slider" source="events" field={args.field} granularity="DAY" />
        <Kpi id="count" source="events" />
      </div>
    </IMProvider>
  ),
} satisfies Meta<typeof TimeRangePicker>;
export default meta;

type Story = StoryObj<typeof meta>;

async function pickJanuary({ args: { field } }) {
  await click(await part('picker', 'button', /All time/));
  await click((await part('picker', 'dialog')).querySelector('[slot="previous"]')!);
  await click(await part('picker', 'button', /January 1, 2024/));
  await click(await part('picker', 'button', /January 31, 2024/));
  await expectChips(`${field} between Jan 1, 2024 – Jan 31, 2024`);
  await expectFigure('count', '2');
}

/** Days are those of the engine's zone, and the last one counts in full. */
export const PickDays: Story = { play: pickJanuary };

/** A date has no zone, so it is the same day everywhere. */
export const DatesWithNoZone: Story = {
  args: { field: 'day' },
  parameters: { timeZone: 'America/Los_Angeles' },
  async play(context) {
    await pickJanuary(context);
    await pressKeys('Enter');
    await expect(await part('picker', 'button', /January 31, 2024 selected/)).toBeVisible();
  },
};

/** A preset is stored by its name, so a link to it moves with the present. */
export const RelativePresets: Story = {
  async play() {
    await click(await part('picker', 'button', /All time/));
    await click(await part('picker', 'button', 'Month to date'));
    await expectChips('time in Month to date');
    await expectFigure('count', '1');
    await expect(await part('slider', 'slider', 'time from')).toHaveAttribute(
      'aria-valuetext',
      'Feb 1, 2024',
    );
    await pressKeys('Enter', 'Tab', 'Enter');
    await expectFigure('count', '3');
    await expectText('picker', 'All time');
  },
};
