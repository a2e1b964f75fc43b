import { field, measure, memoryProvider, sum } from '@imkit/engine';
import { expect, test, vi } from 'vitest';
import { amountBy, SALES, salesEngine } from '../test/sales';
import { Chart, loaded, mount, text } from '../test/visuals';
import { IMProvider, useVisual } from '.';

test('inline measures and expressions of a source reload it only when they change', async () => {
  const provider = memoryProvider({ sales: SALES });
  const scan = vi.spyOn(provider, 'scan');
  const app = (factor) => {
    const fields = { scaled: { value: field('amount').multiply(factor) } };
    return (
      <IMProvider sources={{ sales: { provider, fields, measures: { total: sum('scaled') } } }}>
        <Chart id="kpi" query={{ source: 'sales', measures: { total: measure('total') } }} />
      </IMProvider>
    );
  };
  const { rerender } = await mount(app(2));
  rerender(app(2));
  await loaded();
  expect([text('kpi'), scan.mock.calls.length]).toEqual(['126;', 1]);
  rerender(app(10));
  await loaded();
  expect(text('kpi')).toBe('630;');
});

test('an inline date beside an inline rule causes no further query', async () => {
  const { engine, scans } = salesEngine();
  function April() {
    const filters = [{ field: 'day', operation: 'GE', values: [new Date('2024-04-01')] }];
    const defaultRule = { filterConditions: () => ({ execute: true }) };
    const { result } = useVisual({ id: 'kpi', query: { ...amountBy(), filters }, defaultRule });
    return <p data-testid="kpi">{result?.rows[0].amount}</p>;
  }
  await mount(
    <IMProvider engine={engine}>
      <April />
    </IMProvider>,
  );
  expect([text('kpi'), scans.length]).toEqual(['16', 1]);
});
