import { fireEvent, render, screen, within } from '@testing-library/react';
import { Bars, IMProvider, Kpi, sum } from 'imkit';
import { StrictMode } from 'react';
import { test } from 'vitest';

const sales = [
  { region: 'North', amount: 30 },
  { region: 'South', amount: 5 },
];
const measures = { total: sum('amount') };

test('a click on a bar filters, with nothing mocked', async () => {
  render(
    <IMProvider sources={{ sales }}>
      <Kpi id="total" title="Total" source="sales" measures={measures} />
      <Bars id="regions" source="sales" groupBy="region" measures={measures} />
    </IMProvider>,
    { wrapper: StrictMode },
  );
  const total = within(screen.getByRole('group', { name: 'Total' }));
  const patience = { timeout: 20_000 };
  await total.findByText('35', {}, patience);
  fireEvent.click(await screen.findByRole('option', { name: 'South: total 5' }, patience));
  await total.findByText('5', {}, patience);
}, 60_000);
