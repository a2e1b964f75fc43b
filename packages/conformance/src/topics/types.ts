import { count, filter, max, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column, table } from '../table';

const everyType = table(
  {
    s: 'string',
    b: 'boolean',
    i: 'integer',
    n: 'number',
    m: 'decimal',
    d: 'date',
    dt: 'datetime',
    ts: 'timestamp',
  },
  ['a', true, 3, 1.5, -12.34, '2024-05-15', '2024-05-15T08:30:00', '2024-05-15T08:30:00+02:00'],
);

export const types: Topic = (open) => {
  it('gives each type as plain JSON, and says which it is', async () => {
    const { engine } = await open(everyType);
    const result = await engine.query({
      source: 't',
      groupBy: everyType.columns.map(({ name }) => name),
    });
    expect(result.rows).toEqual([
      {
        s: 'a',
        b: true,
        i: 3,
        n: 1.5,
        m: -12.34,
        d: '2024-05-15T00:00:00.000Z',
        dt: '2024-05-15T08:30:00.000Z',
        ts: '2024-05-15T06:30:00.000Z',
      },
    ]);
    expect(result.columns.map(({ type }) => type).join(' ')).toBe(
      'string boolean integer number number date datetime timestamp',
    );
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  it('gives a sum of integers as a number', async () => {
    const t = await open(column('integer', 1, 2));
    expect(await t.rows({ measures: { total: sum('x') } })).toEqual([[3]]);
  });

  it('keeps apart integers that a float cannot', async () => {
    const [even, odd] = ['9007199254740992', '9007199254740993'];
    const t = await open(column('integer', odd, even, 1));
    expect(await t.matchingValues()).toEqual([1, even, odd]);
    expect(await t.matchingValues(filter('x').in(odd))).toEqual([odd]);
    expect(await t.matchingValues(filter('x').gt(BigInt(even)))).toEqual([odd]);
    expect(await t.matchingValues(filter('x').in(even, 1e300))).toEqual([even]);
    expect(await t.rows({ measures: { top: max('x') } })).toEqual([[odd]]);
  });

  it('reads NaN and the infinities as null', async () => {
    const t = await open(column('number', 'NaN', 'Infinity', '-Infinity', null, 2));
    expect(await t.matchingValues()).toEqual([2, null, null, null, null]);
    expect(await t.count(filter('x').gt(0))).toBe(1);
    expect(await t.count(filter('x').lt(5))).toBe(1);
    expect(await t.count(filter('x').in(null))).toBe(4);
    expect(await t.buckets({ step: 5 })).toEqual([
      [0, 1],
      [null, 4],
    ]);
    expect(await t.rows({ measures: { n: count('x'), total: sum('x'), top: max('x') } })).toEqual([
      [1, 2, 2],
    ]);
  });

  it('has one zero', async () => {
    const t = await open(column('number', '-0.0', 0));
    expect(await t.rows({ groupBy: 'x', measures: { n: count() } })).toEqual([[0, 2]]);
  });

  it('reads numbers as text when the field says so', async () => {
    const fields = { x: { type: 'string' } } as const;
    const integers = await open(column('integer', 9, 10), { fields });
    expect(await integers.matchingValues()).toEqual(['10', '9']);
    expect(await integers.matchingValues(filter('x').like('1%'))).toEqual(['10']);
    expect(await (await open(column('number', 1, 2.5), { fields })).matchingValues()).toEqual([
      '1',
      '2.5',
    ]);
  });

  it('reads a time as its date when the field says so', async () => {
    const times = column('datetime', '2024-05-15T01:00', '2024-05-15T23:00', '2024-05-16T00:00');
    const t = await open(times, { fields: { x: { type: 'date' } } });
    expect(await t.matchingValues(filter('x').equal('2024-05-15'))).toEqual(
      Array(2).fill('2024-05-15T00:00:00.000Z'),
    );
  });

  it('reads a datetime as an instant in UTC when the field says so', async () => {
    const setup = {
      fields: { x: { type: 'timestamp', timeZone: 'UTC' } },
      timeZone: 'Asia/Tokyo',
    } as const;
    const t = await open(column('datetime', '2024-05-15T16:00'), setup);
    expect(await t.buckets({ granularity: 'DAY' })).toEqual([['2024-05-15T15:00:00.000Z', 1]]);
  });
};
