import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bars, filter, Kpi, type Rule } from 'imkit';
import { expect, screen } from 'storybook/test';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import {
  clickMark,
  expectChips,
  expectFigure,
  expectMarks,
  expectOrders,
  mark,
  press,
} from '../../../.storybook/gestures';
import { orders } from '../../../.storybook/sales';

/**
 * `rules` on `IMProvider` say what a visual sends and receives, and `restrictions` what
 * people may add and remove. Click the bars, and watch which figures follow.
 */
export default {
  title: 'Shape the interaction/Control who filters whom',
  tags: ['autodocs'],
} satisfies Meta;

const countries = <Bars id="countries" source="sales" groupBy="country" measures={orders} />;
const channels = <Bars id="channels" source="sales" groupBy="channel" measures={orders} />;
const inJapan = ({ country }: { country: string }) => country === 'Japan';

/** The rule is on the KPI called "Ruled". */
const ruled = (rule: Rule) => () => (
  <StoryDashboard rules={{ ruled: rule }}>
    {countries}
    {channels}
    <Kpi id="ruled" title="Ruled" source="sales" measures={orders} />
  </StoryDashboard>
);

/** "Ruled" has the rule `receive: false`, so it always counts every order. */
export const IgnoreAllFilters: StoryObj = {
  render: ruled({ receive: false }),
  async play() {
    await clickMark('countries', 'Japan');
    await expectOrders(inJapan);
    await expectFigure('ruled', '2,000');
  },
};

/** "Ruled" has `remove: false`. Select a bar and clear it: the figure stays filtered. */
export const KeepRemovedFilters: StoryObj = {
  render: ruled({ remove: false }),
  async play() {
    await clickMark('countries', 'Japan');
    await press('Remove all');
    await expectFigure('total', '2,000');
    await expectOrders(inJapan, 'ruled');
  },
};

async function onlyCountryReachesRuled() {
  await clickMark('countries', 'Japan');
  await clickMark('channels', 'Store');
  await expectOrders((sale) => inJapan(sale) && sale.channel === 'Store');
  await expectOrders(inJapan, 'ruled');
}

/** "Ruled" has `serverFilters: ['country']`, so it follows countries and not channels. */
export const FollowSomeFields: StoryObj = {
  render: ruled({ serverFilters: ['country'] }),
  play: onlyCountryReachesRuled,
};

/** `filterConditions` is a function of each filter. This one lets only countries reach "Ruled". */
export const DecideForEachFilter: StoryObj = {
  render: ruled({
    filterConditions: ({ field }) => ({ execute: field === 'country', client: false }),
  }),
  play: onlyCountryReachesRuled,
};

/** The countries have `trigger: false`, so a click there filters nothing else. */
export const SendNoFilters: StoryObj = {
  render: () => (
    <StoryDashboard rules={{ countries: { trigger: false } }}>
      {countries}
      {channels}
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'Japan');
    await clickMark('channels', 'Store');
    await expectChips('Channel in Store');
  },
};

/** The first chart narrows itself, and the second highlights what the first selects. */
export const NarrowOrHighlight: StoryObj = {
  render: () => (
    <StoryDashboard
      rules={{ countries: { clientFilters: false }, mirror: { clientFilters: true } }}
    >
      {countries}
      <Bars id="mirror" source="sales" groupBy="country" horizontal />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'Japan');
    await expectMarks('countries', ['Japan']);
    await expectMarks('mirror', ['France', 'Japan', 'Germany', 'Brazil']);
    await expect(await mark('mirror', 'Japan')).toHaveAttribute('aria-selected', 'true');
  },
};

/** Restrictions keep Country with `remove: false`, and refuse Channel with `add: false`. */
export const ForbidAddingOrRemoving: StoryObj = {
  render: () => (
    <StoryDashboard
      filters={[filter('country').in('Japan')]}
      restrictions={[
        { filter: 'Country', remove: false },
        { filter: 'Channel', add: false },
      ]}
    >
      {channels}
    </StoryDashboard>
  ),
  async play() {
    await clickMark('channels', 'Store');
    await expect(await screen.findByText(/"Channel" cannot be added/)).toBeVisible();
    await press('Dismiss');
    await press('Remove all');
    await expect(await screen.findByText(/"Country" cannot be removed/)).toBeVisible();
    await expect(screen.queryByText(/cannot be added/)).toBeNull();
    await expectChips('Country in Japan');
  },
};

/** Channel has `dependsOn: 'Country'`, so choose a country first. */
export const RequireAnotherFilterFirst: StoryObj = {
  render: () => (
    <StoryDashboard restrictions={[{ filter: 'Channel', dependsOn: 'Country' }]}>
      {countries}
      {channels}
    </StoryDashboard>
  ),
  async play() {
    await clickMark('channels', 'Store');
    await expect(await screen.findByText(/needs a filter on "Country"/)).toBeVisible();
    await press('Dismiss');
    await clickMark('countries', 'Japan');
    await clickMark('channels', 'Store');
    await expectChips('Country in Japan', 'Channel in Store');
    await press('Remove the filter on Country');
    await expectChips();
  },
};

/** With `onlyWithFilters`, the cities load only once Japan or France is chosen. */
export const WaitForAFilter: StoryObj = {
  render: () => (
    <StoryDashboard>
      {countries}
      <Bars
        id="cities"
        title="Cities"
        source="sales"
        groupBy="city"
        onlyWithFilters={[{ filter: 'Country', withAny: ['Japan', 'France'] }]}
        onlyWithFiltersMsg="Choose Japan or France."
      />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'Japan');
    await expectMarks('cities', ['Tokyo', 'Osaka']);
    await clickMark('countries', 'Brazil');
    await expect(await screen.findByText('Choose Japan or France.')).toBeVisible();
  },
};

const european = filter('country').notIn('Japan', 'Brazil');

/** Both figures have `staticFilters`. Only the `coexistent` one also follows a chosen country. */
export const AlwaysApplyAFilter: StoryObj = {
  render: () => (
    <StoryDashboard>
      {countries}
      <Kpi
        id="fixed"
        title="Europe, always"
        source="sales"
        staticFilters={[{ ...european, coexistent: false }]}
      />
      <Kpi
        id="narrowed"
        title="Europe, narrowed"
        source="sales"
        staticFilters={[{ ...european, coexistent: true }]}
      />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'Germany');
    await expectOrders(({ country }) => country === 'Germany', 'narrowed');
    await expectOrders(({ country }) => ['France', 'Germany'].includes(country), 'fixed');
  },
};

/** Visits have a field labelled "Country", and tickets have none. */
export const FilterAcrossSources: StoryObj = {
  render: () => (
    <StoryDashboard>
      {countries}
      <Kpi id="visits" title="Visits" source="visits" />
      <Kpi id="tickets" title="Tickets" source="tickets" />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'France');
    await expectFigure('visits', '2');
    await expectFigure('tickets', '3');
  },
};
