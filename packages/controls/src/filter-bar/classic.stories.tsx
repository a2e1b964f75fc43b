import { filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { expectChips, expectFigure, expectOrders, press } from '../../../../.storybook/gestures';
import { FilterBar } from './filter-bar';

const filters = [filter('country').in('France', 'Japan'), filter('channel').in('Online')];

const meta = {
  title: 'Let people filter/FilterBar',
  component: FilterBar,
  tags: ['autodocs'],
  render: (args, { parameters }) => (
    <StoryDashboard bar={args} filters={parameters.filters ?? filters} />
  ),
} satisfies Meta<typeof FilterBar>;
export default meta;

type Story = StoryObj<typeof meta>;

const isChosen = ({ country }: { country: string }) => ['France', 'Japan'].includes(country);
const expectAnnounced = (words: string) =>
  waitFor(() => expect(screen.getByRole('status')).toHaveTextContent(words));

export const SwitchAFilterOff: Story = {
  async play() {
    await press('Filter by Channel', 'switch');
    await expectOrders(isChosen);
    await expectAnnounced('Disabled the filter on Channel.');
    await press('Filter by Channel', 'switch');
    await expectOrders((sale) => isChosen(sale) && sale.channel === 'Online');
  },
};

export const FlipToExclude: Story = {
  async play() {
    await press(/^Country in: switch/);
    await expectChips('Country not in France, Japan', 'Channel in Online');
    await expectOrders((sale) => !isChosen(sale) && sale.channel === 'Online');
  },
};

export const RemoveOneValue: Story = {
  async play() {
    await press('Country in France, Japan');
    await press('Remove Japan');
    await expectChips('Country in France', 'Channel in Online');
    await waitFor(() =>
      expect(screen.getByRole('button', { name: 'Remove France' })).toHaveFocus(),
    );
    await press('Remove France');
    await expectOrders(({ channel }) => channel === 'Online');
  },
};

export const RemoveAll: Story = {
  async play() {
    await press('Remove all');
    await expectFigure('total', '2,000');
    await expect(screen.getByText('No filters')).toBeVisible();
  },
};

/** After a removal the focus goes to the next filter, and after the last to the bar. */
export const RemoveByKeyboard: Story = {
  async play() {
    await expectChips('Country in France, Japan', 'Channel in Online');
    await userEvent.keyboard('{Tab}{Tab}{Enter}');
    await expectAnnounced('Removed the filter on Country.');
    await expect(
      screen.getByRole('button', { name: 'Remove the filter on Channel' }),
    ).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await waitFor(() => expect(screen.getByRole('group', { name: 'Filters' })).toHaveFocus());
  },
};

const spring = { field: 'date', operation: 'GE,LT', values: ['2024-02-01', '2024-05-01'] };

export const RangeOfMonths: Story = {
  parameters: { filters: [{ ...spring, granularity: 'MONTH' }] },
  play: () => expectChips('Date between Feb 2024 – Apr 2024'),
};

export const OneWholeYear: Story = {
  parameters: { filters: [{ ...spring, granularity: 'YEAR', oneTimeUnit: true }] },
  play: () => expectChips('Date in 2024'),
};

export const CustomStyles: Story = {
  args: {
    skin: {
      type: 'classic',
      imContainer: { style: 'display: grid; grid-template-columns: auto 100px;' },
      filters: {
        containerStyle: 'grid-row: 1; grid-column: 1',
        filterToggle: 'border-radius: 0px; background: #d8f5e5;',
        filterName: { background: 'rgb(255, 244, 194)', color: '#222' },
        filterOperation: 'text-transform: uppercase',
        filterValues: 'font-style: italic',
      },
      trash: { containerStyle: 'grid-column: 2' },
    },
  },
  async play() {
    const button = (name: string | RegExp) => screen.findByRole('button', { name });
    await expect(await button('Remove the filter on Channel')).toHaveStyle(
      'background-color: rgb(255, 244, 194)',
    );
    await expect(await button(/^Channel in: switch/)).toHaveStyle('text-transform: uppercase');
    await expect(await button('Channel in Online')).toHaveStyle('font-style: italic');
    await expect(screen.getAllByRole('switch')[0]).toHaveStyle('background-color: #d8f5e5');
    await expect(screen.getAllByRole('list')[0]).toHaveStyle('grid-row-start: 1');
    await expect((await button('Remove all')).offsetWidth).toBe(100);
  },
};
