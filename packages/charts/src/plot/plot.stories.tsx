import { avg, sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { card, clickMark, expectChips } from '../../../../.storybook/gestures';
import { orders } from '../../../../.storybook/sales';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { Bars } from '../bars/bars';
import { Trend } from '../trend/trend';

/** The props that the charts with axes share. */
export default {
  title: 'Compare categories/Axes and references',
  tags: ['autodocs'],
} satisfies Meta;

const results = [
  { unit: 'Retail', users: 820_000, profit: 46 },
  { unit: 'Trade', users: 31_000, profit: 18 },
  { unit: 'Export', users: 2400, profit: -12 },
  { unit: 'Labs', users: 90, profit: -27 },
];

const expectLabel = (id: string, label: string): Promise<void> =>
  waitFor(() => expect(card(id).querySelector('.imkit-chart')).toHaveTextContent(label));

/** A reference is a constant or a measure, and extends its axis. An event names a moment or a period. */
export const ReferencesAndEvents: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Bars
        id="means"
        source="sales"
        groupBy="country"
        measures={{ mean: avg('amount').label('Mean amount') }}
        references={[
          { value: 150, label: 'Target' },
          { value: avg('amount'), label: 'Overall' },
        ]}
      />
      <Trend
        id="weeks"
        source="sales"
        groupBy={{ field: 'date', granularity: 'WEEK' }}
        measures={orders}
        references={[{ from: 70, to: 90, label: 'Plan' }]}
        events={[
          { at: '2024-02-14', label: 'Launch' },
          { at: '2024-05-01', to: '2024-05-21', label: 'Sale' },
        ]}
      />
    </StoryDashboard>
  ),
  async play() {
    await expectLabel('means', 'Target: €150');
    await expectLabel('weeks', 'Launch');
  },
};

/** A log scale shows values of any size together, and `colorBySign` tells gains from losses. */
export const LogScaleAndColourBySign: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ results }}>
      <Bars
        id="users"
        source="results"
        groupBy="unit"
        measures={{ users: sum('users').label('Users') }}
        valueAxis={{ scale: 'log', title: 'Users, log scale' }}
        dataLabels
      />
      <Bars
        id="profit"
        source="results"
        groupBy="unit"
        measures={{ profit: sum('profit').label('Profit') }}
        colorBySign
        dataLabels
      />
    </StoryDashboard>
  ),
  async play() {
    await expectLabel('profit', '-27');
    await clickMark('users', 'Labs');
    await expectChips('unit in Labs');
  },
};

/** `percent` scales each stack to 100%. Select one, and `showUnfiltered` keeps the totals behind. */
export const SharesAndUnfilteredTotals: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Bars
        id="shares"
        source="sales"
        groupBy={['country', 'channel']}
        measures={orders}
        percent
        dataLabels
      />
      <Bars id="cities" source="sales" groupBy="city" measures={orders} horizontal showUnfiltered />
      <Bars id="channels" source="sales" groupBy="channel" measures={orders} />
    </StoryDashboard>
  ),
  async play() {
    await expectLabel('shares', '%');
    await clickMark('channels', 'Store');
    await expectChips('Channel in Store');
  },
};
