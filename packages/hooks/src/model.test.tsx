import { contextValue, createEngine, member, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { SALES } from '../test/sales';
import { Chart, click, loaded, mount, text } from '../test/visuals';
import { IMProvider, useVisual } from '.';

function Converted({ id, context }) {
  const measures = { amount: sum('amount').multiply(contextValue('rate', 1)) };
  const { result } = useVisual({ id, query: { source: 'sales', measures, context } });
  return <p data-testid={id}>{result?.rows[0].amount}</p>;
}

test("visuals follow the provider's context, unless their query has its own value", async () => {
  const engine = createEngine({ sources: { sales: SALES } });
  const app = (context) => (
    <IMProvider engine={engine} context={context}>
      <Converted id="follows" />
      <Converted id="own" context={{ rate: 10 }} />
    </IMProvider>
  );
  const { rerender } = await mount(app({ rate: 2 }));
  const seen = [[text('follows'), text('own')]];
  for (const context of [{ rate: 3 }, undefined]) {
    rerender(app(context));
    await loaded();
    seen.push([text('follows'), text('own')]);
  }
  expect(seen).toEqual([
    ['126', '630'],
    ['189', '630'],
    ['63', '630'],
  ]);
});

test('a click on a bucket filters the dashboard', async () => {
  const bucket = member('country').map((country) => (country === 'US' ? 'America' : 'Europe'));
  await mount(
    <IMProvider sources={{ sales: { data: SALES, fields: { region: { bucket } } } }}>
      <Chart id="regions" groupBy="region" />
      <Chart id="countries" groupBy="country" />
    </IMProvider>,
  );
  await click('Europe 39;');
  expect([text('regions'), text('countries')]).toEqual(['America 24;Europe 39*;', 'DE 32;FR 7;']);
});
