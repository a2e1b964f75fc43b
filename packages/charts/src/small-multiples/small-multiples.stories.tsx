import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor, within } from 'storybook/test';
import { card, expectOrders, press } from '../../../../.storybook/gestures';
import { pressKeys } from '../../../../.storybook/pointer';
import { orders } from '../../../../.storybook/sales';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { Bars } from '../bars/bars';
import { Trend } from '../trend/trend';
import { SmallMultiples } from './small-multiples';

export default { title: 'Compare categories/SmallMultiples', tags: ['autodocs'] } satisfies Meta;

const expectPanels = (id: string, names: string[]) =>
  waitFor(() =>
    expect(
      within(card(id))
        .getAllByRole('listbox')
        .map(({ ariaLabel }) => ariaLabel),
    ).toEqual(names),
  );

/** Enter on a bar filters by its country and by its panel's channel, and drills every panel. */
export const SelectAndDrill: StoryObj = {
  render: () => (
    <StoryDashboard drill={{ bars: { group1: ['country', 'city'] } }}>
      <SmallMultiples by="channel">
        <Bars id="bars" title="Orders" source="sales" groupBy="country" measures={orders} />
      </SmallMultiples>
    </StoryDashboard>
  ),
  async play() {
    await expectPanels('bars', ['Orders: Online', 'Orders: Partner', 'Orders: Store']);
    const [online, partner] = within(card('bars')).getAllByRole('listbox');
    online!.focus();
    await pressKeys('Tab', 'Enter');
    await expectOrders(({ country, channel }) => country === 'France' && channel === 'Partner');
    for (const panel of [online!, partner!])
      await waitFor(() => expect(within(panel).getByRole('option').ariaLabel).toMatch(/^Paris · /));
    await expect(partner).toHaveFocus();
  },
};

/** Past `limit`, the panels are in pages, which share their scales and the legend. */
export const Pages: StoryObj = {
  render: () => (
    <StoryDashboard>
      <SmallMultiples by="country" limit={3}>
        <Trend
          id="trend"
          title="Orders"
          source="sales"
          groupBy={{ field: 'date', granularity: 'MONTH' }}
          pivotBy="channel"
        />
      </SmallMultiples>
    </StoryDashboard>
  ),
  async play() {
    await expectPanels('trend', ['Orders: Brazil', 'Orders: France', 'Orders: Germany']);
    await within(card('trend')).findByText('1–3 of 4');
    await press('Next page');
    await expectPanels('trend', ['Orders: Japan']);
    await press('Online');
    await waitFor(() => expect(within(card('trend')).getByRole('option').ariaSetSize).toBe('12'));
  },
};
