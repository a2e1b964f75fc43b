import { createEngine, ImkitError } from '@imkit/engine';
import { duckdbProvider } from 'imkit/duckdb';
import { readTable } from 'imkit/files';
import { expect, onTestFinished, test } from 'vitest';
import { profileSource } from './profile-source';

const rows = Array.from({ length: 12 }, (_, i) => ({
  day: `2024-01-0${1 + Math.floor(i / 2)}`,
  shop: i % 2 ? 'North' : 'East',
  open: i % 3 === 0,
  amount: i === 11 ? null : i * 10,
}));

async function inDuckDb() {
  const sales = await readTable(new Blob([JSON.stringify(rows)]));
  const provider = await duckdbProvider({ tables: { sales } });
  onTestFinished(() => provider.close());
  return { provider };
}

test.each([
  ['in memory', () => rows],
  ['in DuckDB', inDuckDb],
])('rows %s give their counts, extremes, spread and series', async (_, open) => {
  const engine = createEngine({ sources: { sales: await open() } });
  const { fields } = await engine.catalogue('sales');
  expect(await profileSource(engine, 'sales', fields)).toMatchObject({
    rows: 12,
    series: { name: 'shop' },
    fields: [
      { name: 'day', distinct: 6, range: [Date.UTC(2024, 0, 1), Date.UTC(2024, 0, 6)] },
      { name: 'shop', distinct: 2, length: 4 },
      { name: 'open', distinct: 2 },
      { name: 'amount', nonNull: 11, range: [0, 100], middleRange: [10, 90] },
    ],
  });
});

test('the range replaces the middle range on a provider that has no percentiles', async () => {
  const { provider } = await inDuckDb();
  const scan = async (asked, options) => {
    if (asked.aggregates.some(({ fraction }) => fraction !== undefined))
      throw new ImkitError('UNSUPPORTED', 'No percentiles.');
    return provider.scan(asked, options);
  };
  const engine = createEngine({ sources: { sales: { provider: { ...provider, scan } } } });
  const { fields } = await profileSource(engine, 'sales', (await engine.catalogue('sales')).fields);
  expect(fields.at(-1)).toMatchObject({ name: 'amount', middleRange: [0, 100] });
});
