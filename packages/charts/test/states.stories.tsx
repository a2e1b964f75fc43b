import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Bars,
  count,
  filter,
  Histogram,
  memoryProvider,
  PivotTable,
  sum,
  TextProvider,
  Trend,
  type Provider,
} from 'imkit';
import { expect, mocked, screen, userEvent, waitFor, within } from 'storybook/test';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import {
  card,
  clickMark,
  expectFigure,
  expectMarks,
  marks,
  press,
} from '../../../.storybook/gestures';
import { sales } from '../../../.storybook/sales';

export default { title: 'Make it yours/Loading, empty and error states' } satisfies Meta;

const COUNTRIES = ['France', 'Japan', 'Germany', 'Brazil'];

/** What happens before each scan of the remote source. */
let beforeScan: () => Promise<void> | void;
const memory = memoryProvider({ remote: sales });
const provider: Provider = {
  describe: (table) => memory.describe(table),
  async scan(scan) {
    await beforeScan();
    return memory.scan(scan);
  },
};

const remote = () => (
  <StoryDashboard sources={{ remote: { provider } }}>
    <Bars id="remote" title="Remote" source="remote" groupBy="country" />
    <Bars id="channels" source="sales" groupBy="channel" />
  </StoryDashboard>
);

export const Loading: StoryObj = {
  render: remote,
  beforeEach() {
    beforeScan = () => new Promise(() => undefined);
  },
  async play() {
    await expectFigure('total', '2,000');
    await expect(card('remote')).toHaveTextContent('Loading');
    await expect(card('remote').offsetHeight).toBe(card('channels').offsetHeight);
  },
};

/** The last result stays while the next one loads. */
export const Reloading: StoryObj = {
  render: remote,
  beforeEach() {
    // Only the first scan is answered, so that no tile can spare the second load.
    beforeScan = () => void (beforeScan = () => new Promise(() => undefined));
  },
  async play() {
    await expectMarks('remote', COUNTRIES);
    const canvas = card('remote').querySelector('canvas');
    await clickMark('channels', 'Store');
    await waitFor(() => expect(card('remote')).toHaveAttribute('aria-busy', 'true'));
    await expect(canvas).toBeVisible();
  },
};

/** Members with no value, and a grand total with no members, have nothing to draw. */
export const NoValues: StoryObj = {
  tags: ['!dev'],
  render: () => (
    <StoryDashboard sources={{ blank: [{ city: 'Lyon', amount: null }] }}>
      <Bars id="nulls" source="blank" groupBy="city" measures={{ amount: sum('amount') }} />
      <PivotTable id="none" source="blank" groupBy="city" filters={[filter('city').in('Nice')]} />
    </StoryDashboard>
  ),
  play: () => waitFor(() => expect(screen.getAllByText('No data to show')).toHaveLength(2)),
};

export const ErrorWithRetry: StoryObj = {
  render: remote,
  beforeEach() {
    beforeScan = () => Promise.reject(new Error('The database is asleep.'));
  },
  async play() {
    await expect(await within(card('remote')).findByRole('alert')).toHaveTextContent('asleep');
    await expectFigure('total', '2,000');
    beforeScan = () => undefined;
    await press('Try again');
    await expectMarks('remote', COUNTRIES);
    await expect(card('remote')).toHaveFocus();
  },
};

/** A visual that cannot load, or cannot even render, says why and leaves the others working. */
export const MistakesInProps: StoryObj = {
  parameters: { logsErrors: true },
  render: () => (
    <StoryDashboard>
      <Bars id="typo" title="A misspelt field" source="sales" groupBy="contry" />
      <Histogram id="stepless" title="No step" source="sales" field="amount" />
      <Bars id="groupless" title="No group" source="sales" />
    </StoryDashboard>
  ),
  async play() {
    await screen.findByText(/Did you mean "country"/);
    await screen.findByText(/"stepless" needs buckets/);
    await screen.findByText(/needs a group and a measure/);
    await expectFigure('total', '2,000');
  },
};

const nowhere = <Bars id="none" source="sales" groupBy="city" filters={[filter('amount').lt(0)]} />;

export const Empty: StoryObj = {
  render: () => <StoryDashboard>{nowhere}</StoryDashboard>,
  async play() {
    await expect(await screen.findByText('No data to show')).toBeVisible();
  },
};

export const TranslatedText: StoryObj = {
  render: () => (
    <TextProvider
      text={{
        empty: 'Keine Daten',
        noFilters: 'Keine Filter',
        count: 'Anzahl',
        title: (a, b) => (b ? `${a} nach ${b}` : a),
      }}
    >
      <StoryDashboard>{nowhere}</StoryDashboard>
    </TextProvider>
  ),
  async play() {
    for (const words of ['Keine Daten', 'Keine Filter', 'Anzahl nach City']) {
      await expect(await screen.findByText(words)).toBeVisible();
    }
  },
};

/** A result's warnings are counted in the header, and open over the card. */
export const Warnings: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Bars
        id="warned"
        source="sales"
        groupBy="country"
        fields={{ initial: { dependencies: ['city'], function: (city: string) => city[0] } }}
        filters={[filter('initial').in('P')]}
      />
      <Bars id="channels" source="sales" groupBy="channel" />
    </StoryDashboard>
  ),
  async play() {
    await expectMarks('warned', COUNTRIES);
    await expect(console.warn).toHaveBeenCalledOnce();
    mocked(console.warn).mockClear();
    const warned = within(card('warned'));
    const button = warned.getByRole('button', { name: '1 warning' });
    const message = warned.getByText(/"initial".*reverse/);
    await userEvent.click(button);
    await userEvent.keyboard('{Escape}');
    await expect(message).not.toBeVisible();
    await userEvent.keyboard('{Enter}');
    await expect(message).toBeVisible();
    await expect(card('warned').offsetHeight).toBe(card('channels').offsetHeight);
  },
};

const visits = [
  { city: 'Lyon', day: '2024-01-10' },
  { city: 'Paris', day: '2024-01-20' },
  { city: 'Paris', day: '2024-04-05' },
];

/** With `fill`, buckets and members that have no rows are drawn, and can be selected. */
export const Filled: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ visits }}>
      <Bars
        id="months"
        source="visits"
        groupBy={{ field: 'day', granularity: 'MONTH', fill: true }}
      />
      <Bars id="cities" source="visits" groupBy={{ field: 'city', fill: true }} />
      <Trend
        id="weeks"
        source="visits"
        groupBy={{ field: 'day', granularity: 'WEEK', fill: true }}
        measures={{ visits: count() }}
      />
    </StoryDashboard>
  ),
  async play() {
    await expectMarks('months', ['Jan 2024', 'Feb 2024', 'Mar 2024', 'Apr 2024']);
    await clickMark('months', 'Feb 2024');
    await waitFor(async () =>
      expect(await marks('cities')).toEqual(['Lyon: Count 0', 'Paris: Count 0']),
    );
  },
};
