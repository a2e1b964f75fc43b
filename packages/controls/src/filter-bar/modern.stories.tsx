import { filter } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, within } from 'storybook/test';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { expectChips, expectFigure, expectOrders, press } from '../../../../.storybook/gestures';
import { FilterBar } from './filter-bar';

const filters = [filter('city').in('Paris', 'Lyon', 'Nice', 'Osaka'), filter('amount').ge(100)];

const meta = {
  title: 'Let people filter/FilterBar, modern skin',
  tags: ['autodocs'],
  component: FilterBar,
  args: { skin: 'modern' },
  render: (args) => <StoryDashboard bar={args} filters={filters} />,
} satisfies Meta<typeof FilterBar>;
export default meta;

type Story = StoryObj<typeof meta>;

export const OpenACard: Story = {
  async play() {
    await press(/^City in/);
    await press('Remove Osaka');
    await press('Exclude', 'checkbox');
    await expectChips('City not in Lyon, Nice, Paris', 'Amount at least €100');
    await expectOrders(({ country, amount }) => country !== 'France' && amount >= 100);
    await press('Enabled', 'checkbox');
    await expectOrders(({ amount }) => amount >= 100);
  },
};

export const RemoveFilters: Story = {
  globals: { theme: 'dark' },
  async play() {
    await press(/^City in/);
    await press('Remove');
    await expectChips('Amount at least €100');
    await press('Remove the filter on Amount');
    await expectFigure('total', '2,000');
  },
};

export const CustomStyles: Story = {
  args: {
    skin: {
      type: 'modern',
      filter: {
        style: 'padding-top: 2px;',
        labelStyle: 'font-size: 14px;',
        valueStyle: { fontSize: 18 },
        palette: ['#12355b', '#88d498'],
      },
      filterValues: {
        container: { style: 'background: #363d43; color: white' },
        button: { icon: 'far fa-bell', style: 'color: cyan;' },
        valueItem: { icon: <b>−</b>, style: 'color: orange;' },
      },
      disabledItems: {
        style: 'background: #444; color: white;',
        labelStyle: 'font-size: 10px;',
        valueStyle: 'font-size: 12px;',
        filters: ['amount'],
      },
      trash: { show: false },
    },
  },
  async play() {
    // The locked card applies its filter, but has nothing to press.
    await expectChips('City in Lyon, Nice, Osaka, Paris');
    const [city, amount] = screen.getAllByRole('listitem');
    await expect(city).toHaveStyle({ backgroundColor: '#12355b', paddingTop: '2px' });
    await expect(screen.getByText('City')).toHaveStyle('font-size: 14px');
    await expect(screen.getByText('Lyon, Nice, Osaka')).toHaveStyle('font-size: 18px');
    await expect(amount).toHaveStyle('background-color: rgb(68, 68, 68)');
    await expect(screen.getByText('Amount')).toHaveStyle('font-size: 10px');
    await expect(await screen.findByText('€100')).toHaveStyle('font-size: 12px');
    await expect(within(amount!).queryByRole('button')).toBeNull();
    await expect(screen.queryByRole('button', { name: 'Remove all' })).toBeNull();

    await press(/^City in/);
    const remove = await screen.findByRole('button', { name: 'Remove' });
    await expect(screen.getByRole('dialog')).toHaveStyle('background-color: #363d43');
    await expect(remove).toHaveStyle('color: rgb(0, 255, 255)');
    await expect(remove.querySelector('i')).toHaveClass('far', 'fa-bell');
    await expect(screen.getByText('Osaka')).toHaveStyle('color: rgb(255, 165, 0)');
    await expect(screen.getByRole('button', { name: 'Remove Osaka' })).toHaveTextContent('−');
  },
};

export const CustomTrashAndEmptyText: Story = {
  args: {
    skin: {
      type: 'modern',
      emptyItem: { text: 'Click a chart to begin', style: 'font-style: italic' },
      trash: { icon: <>Reset</>, style: 'color: #0000ff;' },
    },
  },
  async play() {
    await expect(await screen.findByText('Reset')).toHaveStyle('color: #0000ff');
    await press('Remove all');
    await expect(await screen.findByText('Click a chart to begin')).toHaveStyle(
      'font-style: italic',
    );
  },
};
