import { expect, test } from 'vitest';
import { createEngine, createFormatter, extract, max, sum } from '../../index';

async function written(source, query) {
  const engine = createEngine({ sources: { source }, locale: 'en-US' });
  const { rows, columns } = await engine.query({ source: 'source', ...query });
  return columns.map((column) => createFormatter(column, engine)(rows[0][column.name]));
}

test.each([
  ['90045', 'year,Fiscal Year,yearBuilt,postcode,ZIP,postal_code,id,customerID,sales_order_id'],
  ['90045', 'order_no,Invoice Number,id_client,Jahr,año,année,PLZ'],
  ['90,045', 'amount,paid,years,bid,sales_last_year,cost per year,id_count,number_of_orders'],
])('90045 reads %s in the fields %s', async (text, list) => {
  const names = list.split(',');
  const row = Object.fromEntries(names.map((name) => [name, 90045]));
  expect(await written([row], { select: '*' })).toEqual(names.map(() => text));
});

test('a year is a year in a group and as a maximum, but its sum is a quantity', async () => {
  const source = {
    data: [{ year: 2024, day: '2023-05-01' }],
    fields: { when: { value: extract('day', 'YEAR') } },
  };
  const query = { groupBy: ['year', 'when'], measures: { max: max('year'), sum: sum('year') } };
  expect(await written(source, query)).toEqual(['2024', '2023', '2024', '2,024']);
});

test("a field's own format wins", async () => {
  const source = { data: [{ id: 12345 }], fields: { id: { format: {} } } };
  expect(await written(source, { groupBy: 'id' })).toEqual(['12,345']);
});
