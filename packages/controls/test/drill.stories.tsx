import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bars, sum, Trend, type DrillPath } from 'imkit';
import { expect, waitFor, within } from 'storybook/test';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import {
  card,
  clickMark,
  dragMarks,
  expectChips,
  expectMarks,
  expectOrders,
  mark,
  marks,
  press,
} from '../../../.storybook/gestures';
import { orders, sales } from '../../../.storybook/sales';

/**
 * `drill` on `IMProvider` gives a visual a path. A click goes down it, and the breadcrumbs go up.
 */
export default { title: 'Shape the interaction/Drill down', tags: ['autodocs'] } satisfies Meta;

const COUNTRIES = ['France', 'Japan', 'Germany', 'Brazil'];
const MONTHS = { field: 'date', granularity: 'MONTH' } as const;
const shops = [
  { country: 'Japan', shop: 'Ginza' },
  { country: 'France', shop: 'Marais' },
];

const places = (group1: DrillPath) => () => (
  <StoryDashboard drill={{ places: { group1 } }} sources={{ shops }}>
    <Bars id="places" source="sales" groupBy="country" measures={orders} />
  </StoryDashboard>
);

const times = (group1: DrillPath) => () => (
  <StoryDashboard drill={{ times: { group1 } }}>
    <Trend id="times" source="sales" groupBy={MONTHS} measures={orders} />
  </StoryDashboard>
);

const expectCrumbs = (id: string, ...labels: string[]) =>
  waitFor(() => {
    const crumbs = within(within(card(id)).getByRole('list', { name: 'Drill path' }));
    return expect(crumbs.getAllByRole('listitem').map(({ textContent }) => textContent)).toEqual(
      labels,
    );
  });

/** The path is `['country', 'city', 'channel']`. */
export const ThroughFields: StoryObj = {
  render: places(['country', 'city', 'channel']),
  async play() {
    await clickMark('places', 'Japan');
    await clickMark('places', 'Osaka');
    await expectMarks('places', ['Online', 'Store', 'Partner']);
    await expectCrumbs('places', 'All', 'Japan', 'Osaka');
    await press('All');
    await expectMarks('places', COUNTRIES);
    await expectChips();
    await expect(card('places')).toHaveFocus();
  },
};

/** The level follows from the filters. Click a country, then switch its chip off. */
export const BackUpWhenAFilterIsOff: StoryObj = {
  render: places(['country', 'city']),
  async play() {
    await clickMark('places', 'Japan');
    await expectMarks('places', ['Tokyo', 'Osaka']);
    await press('Filter by Country', 'switch');
    await expectMarks('places', COUNTRIES);
  },
};

/** A level can change any prop, for every value above it or for one. */
export const OtherPropsAtEachLevel: StoryObj = {
  render: places([
    'country',
    {
      field: 'city',
      default: {
        horizontal: true,
        color: 'teal',
        measures: { revenue: sum('amount').label('Revenue') },
      },
      prevFilterValue: { Japan: { title: 'Cities of Japan', color: 'crimson' } },
    },
  ]),
  async play() {
    await clickMark('places', 'France');
    await within(card('places')).findByText('Revenue by City');
    await press('All');
    await clickMark('places', 'Japan');
    await within(card('places')).findByText('Cities of Japan');
    // The band of a horizontal bar spans the chart.
    const { offsetWidth } = await mark('places', 'Osaka');
    await expect(offsetWidth).toBe(card('places').querySelector('canvas').offsetWidth);
  },
};

/** The second level is `{ field: 'shop', source: 'shops' }`. */
export const IntoAnotherSource: StoryObj = {
  render: places(['country', { field: 'shop', source: 'shops' }]),
  async play() {
    await clickMark('places', 'Japan');
    await expectMarks('places', ['Ginza']);
  },
};

/** `group2: ['country', 'city']` drills the series and keeps the months. */
export const OnTheSecondGroup: StoryObj = {
  render: () => (
    <StoryDashboard drill={{ mixed: { group1: 'AUTO', group2: ['country', 'city'] } }}>
      <Bars id="mixed" source="sales" groupBy={[MONTHS, 'country']} measures={orders} />
    </StoryDashboard>
  ),
  async play() {
    // The path of fields wins over the path through time.
    await clickMark('mixed', 'Mar 2024 · Japan');
    await expect(await mark('mixed', 'Mar 2024 · Tokyo')).toHaveAttribute('aria-selected', 'true');
    await expect(await mark('mixed', 'Apr 2024 · Osaka')).toHaveAttribute('aria-selected', 'false');
  },
};

/** The path is `['MONTH', 'DAY', 'HOUR']`. */
export const ThroughTime: StoryObj = {
  render: times(['MONTH', 'DAY', 'HOUR']),
  async play() {
    await clickMark('times', 'Mar 2024');
    await clickMark('times', 'Mar 20, 2024');
    await expectCrumbs('times', 'All', 'Mar 2024', 'Mar 20, 2024');
    await expectOrders(({ date }) => date.startsWith('2024-03-20'));
    const thatDay = sales.filter(({ date }) => date.startsWith('2024-03-20'));
    const hours = thatDay.map(({ date }) => Number(date.slice(11, 13)));
    // An hour without sales is a zero, and so has a mark too.
    await expect(await marks('times')).toHaveLength(Math.max(...hours) - Math.min(...hours) + 1);
  },
};

/** With `'AUTO'`, the length of the selected period sets the unit. Click or drag. */
export const ThroughTimeAutomatically: StoryObj = {
  render: times('AUTO'),
  async play() {
    await dragMarks('times', 'May 2024', 'Jun 2024');
    await expectCrumbs('times', 'All', 'May 2024 – Jun 2024');
    await expect(await marks('times')).toHaveLength(31 + 30);
  },
};

/** The path is `{ breakpoints: { MONTH: '3 months', WEEK: '1 month', DAY: '3 days' } }`. */
export const ThroughTimeByBreakpoints: StoryObj = {
  render: times({ breakpoints: { MONTH: '3 months', WEEK: '1 month', DAY: '3 days' } }),
  async play() {
    await dragMarks('times', 'Apr 2024', 'May 2024');
    await expectCrumbs('times', 'All', 'Apr 2024 – May 2024');
    // 1 April 2024 was a Monday, and 61 days reach into a ninth week.
    await expect(await marks('times')).toHaveLength(9);
  },
};
