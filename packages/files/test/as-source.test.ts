import { count, createEngine, sum } from '@imkit/engine';
import { duckdbProvider } from '@imkit/sql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { read } from './read';

const SALES = `id,zip,price,ratio,paid,day,at,sent,sizes,note
9007199254740993,01234,0.10,1e-3,true,1969-12-31,2024-03-01 10:00,2024-03-01T10:00+02:00,"[1,2]",
123456789012345678901,90210,0.20,,false,2024-03-02,,,,
`;

async function inDuckDB(table) {
  const provider = await duckdbProvider({ tables: { sales: table } });
  onTestFinished(() => provider.close());
  return { provider };
}

async function rowsOf(sales, query) {
  return (await createEngine({ sources: { sales } }).query({ source: 'sales', ...query })).rows;
}

describe.each([
  ['in memory', async (table) => structuredClone(table)],
  ['in DuckDB', inDuckDB],
])('%s', (_, sourceOf) => {
  test('every type keeps its values', async () => {
    const groupBy = ['id', 'zip', 'price', 'ratio', 'paid', 'day', 'at', 'sent', 'note'];
    const [row] = await rowsOf(await sourceOf(await read(SALES)), {
      groupBy,
      measures: { sizes: sum('sizes') },
    });
    expect(row).toEqual({
      id: '9007199254740993',
      zip: '01234',
      price: 0.1,
      ratio: 0.001,
      paid: true,
      day: '1969-12-31T00:00:00.000Z',
      at: '2024-03-01T10:00:00.000Z',
      sent: '2024-03-01T08:00:00.000Z',
      note: null,
      sizes: [1, 2],
    });
  });

  test('decimals add up exactly', async () => {
    const rows = await rowsOf(await sourceOf(await read(SALES)), {
      measures: { total: sum('price') },
    });
    expect(rows).toEqual([{ total: 0.3 }]);
  });

  test('a fraction after 30,000 whole numbers counts', async () => {
    const table = await read(`n\n${'1\n'.repeat(30_000)}1.5\n`);
    expect(await rowsOf(await sourceOf(table), { measures: { n: sum('n') } })).toEqual([
      { n: 30_001.5 },
    ]);
  });

  test('a column of percents keeps its format', async () => {
    const sales = await sourceOf(await read('margin\n12.5%\n40%\n'));
    const { fields } = await createEngine({ sources: { sales } }).catalogue('sales');
    expect(fields).toMatchObject([{ name: 'margin', format: { style: 'percent' } }]);
  });

  test('a header alone has no rows', async () => {
    expect(await rowsOf(await sourceOf(await read('a,b\n')), { measures: { n: count() } })).toEqual(
      [{ n: 0 }],
    );
  });
});

test('an empty list has no rows, whatever is asked of it', async () => {
  expect(await rowsOf(await read('[]'), { groupBy: 'a', measures: { n: count() } })).toEqual([]);
});

test('a table can be joined, to rows in the page or in a database', async () => {
  const sales = await read(SALES);
  const joins = { place: { data: await read('zip,city\n01234,Agawam\n'), on: { zip: 'zip' } } };
  for (const source of [{ data: sales }, await inDuckDB(sales)]) {
    const rows = await rowsOf(
      { ...source, joins },
      { groupBy: 'place.city', measures: { total: sum('price') } },
    );
    expect(rows).toEqual([
      { 'place.city': 'Agawam', total: 0.1 },
      { 'place.city': null, total: 0.2 },
    ]);
  }
});

test('a field can read a column as another type', async () => {
  const fields = { zip: { type: 'integer' }, day: { type: 'string' } };
  const [row] = await rowsOf(
    { data: await read(SALES), fields },
    { groupBy: ['zip', 'day'], measures: {} },
  );
  expect(row).toEqual({ zip: 1234, day: '1969-12-31' });
});

test('a new file replaces an old one of the same name', async () => {
  const query = { source: 'd', measures: { n: count() } };
  const engine = createEngine({ sources: { d: await read('a\n1\n2\n', { name: 'd.csv' }) } });
  expect((await engine.query(query)).rows).toEqual([{ n: 2 }]);
  engine.setSource('d', await read('b\n1\n2\n3\n', { name: 'd.csv' }));
  expect((await engine.query(query)).rows).toEqual([{ n: 3 }]);
});

test('a table that has been through JSON is refused', async () => {
  const sales = JSON.parse(JSON.stringify(await read(SALES)));
  expect(() => createEngine({ sources: { sales } })).toThrow('structuredClone');
});
