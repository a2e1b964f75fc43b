import { count, filter, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { table } from '../table';

const flights = table(
  { from: 'string', to: 'string', seats: 'integer' },
  ['SFO', 'JFK', 1],
  ['LAX', 'SFO', 2],
  ['JFK', 'LAX', 4],
  ['XXX', 'JFK', 8],
  [null, 'JFK', 16],
);
const tables = {
  airports: table(
    { code: 'string', state: 'string' },
    ['SFO', 'CA'],
    ['LAX', 'CA'],
    ['JFK', 'NY'],
    ['ORD', 'IL'],
    [null, 'ZZ'],
  ),
  states: table({ code: 'string', coast: 'string' }, ['CA', 'west'], ['NY', 'east']),
};
const origin = { table: 'airports', on: { from: 'code' } };
const measures = { seats: sum('seats') };

export const joins: Topic = (open) => {
  it('keeps rows with no match or a null key, under null', async () => {
    const t = await open(flights, { tables, joins: { origin } });
    expect(await t.rows({ groupBy: 'origin.state', measures })).toEqual([
      ['CA', 3],
      ['NY', 4],
      [null, 24],
    ]);
  });

  it('filters and aggregates joined fields', async () => {
    const t = await open(flights, {
      tables,
      joins: { origin },
      fields: { state: { column: 'origin.state' } },
    });
    expect(await t.count(filter('state').in('CA'))).toBe(2);
    expect(await t.count(filter('state').notIn('CA'))).toBe(3);
    const east = measures.seats.filter(filter('state').in('NY'));
    expect(await t.rows({ measures: { matched: count('state'), east } })).toEqual([[3, 4]]);
  });

  it('joins one table twice', async () => {
    const t = await open(flights, {
      tables,
      joins: { origin, target: { table: 'airports', on: { to: 'code' } } },
    });
    expect(await t.rows({ groupBy: ['origin.state', 'target.state'], measures })).toEqual([
      ['CA', 'CA', 2],
      ['CA', 'NY', 1],
      ['NY', 'CA', 4],
      [null, 'NY', 24],
    ]);
  });

  it('joins through an earlier join', async () => {
    const t = await open(flights, {
      tables,
      joins: { origin, states: { on: { 'origin.state': 'code' } } },
    });
    expect(await t.rows({ groupBy: 'states.coast', measures })).toEqual([
      ['east', 4],
      ['west', 3],
      [null, 24],
    ]);
  });

  it('matches on several keys, of any type', async () => {
    const rates = table(
      { day: 'date', tier: 'number', rate: 'decimal' },
      ['2024-01-01', 1, 0.1],
      ['2024-01-01', 2, 0.5],
      ['2024-01-02', 1, 0.2],
    );
    const sales = table(
      { day: 'date', tier: 'integer' },
      ['2024-01-01', 1],
      ['2024-01-02', 1],
      ['2024-01-02', 2],
    );
    const t = await open(sales, {
      tables: { rates },
      joins: { rates: { on: { day: 'day', tier: 'tier' } } },
    });
    expect(await t.rows({ measures: { n: count(), rate: sum('rates.rate') } })).toEqual([[3, 0.3]]);
  });

  it('refuses a key that would multiply rows', async () => {
    const t = await open(flights, { tables, joins: { airports: { on: { from: 'state' } } } });
    await expect(t.count()).rejects.toThrow('finds 2 rows for the key "CA"');
  });

  it("matches only the rows that meet a join's conditions", async () => {
    const { engine, provider } = await open(flights, { tables, joins: { origin } });
    const source = await engine.describe('t');
    const state = source.fields.get('origin.state')!.expression;
    const { columns } = await provider.scan({
      table: 't',
      joins: [{ ...source.joins[0]!, where: [{ kind: 'in', of: state, values: ['NY'] }] }],
      where: [],
      groups: [state],
      aggregates: [{ aggregation: 'count' }],
      orderBy: [{ column: 0, desc: false }],
    });
    expect(columns).toEqual([
      ['NY', null],
      [1, 4],
    ]);
  });
};
