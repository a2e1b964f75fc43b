import { GRANULARITIES } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column } from '../table';

const midnight = (day: string): string => `${day}T00:00:00.000Z`;

export const timeGroups: Topic = (open) => {
  it.each([
    ['datetime', ''],
    ['timestamp', 'Z'],
  ] as const)('cuts a %s at every granularity', async (type, zone) => {
    const t = await open(column(type, `2024-05-15T13:47:21.5${zone}`, null));
    const groupBy = GRANULARITIES.map((granularity) => ({
      field: 'x',
      granularity,
      as: granularity,
    }));
    expect(await t.rows({ groupBy })).toEqual([
      [
        '2024-05-15T13:47:21.000Z',
        '2024-05-15T13:47:00.000Z',
        '2024-05-15T13:00:00.000Z',
        ...['2024-05-15', '2024-05-13', '2024-05-01', '2024-04-01', '2024-01-01'].map(midnight),
      ],
      Array(8).fill(null),
    ]);
  });

  it('rounds times before 1970 down', async () => {
    const t = await open(column('datetime', '1969-12-31T23:59:59.5'));
    expect(await t.buckets({ granularity: 'SECOND' })).toEqual([['1969-12-31T23:59:59.000Z', 1]]);
    expect(await t.buckets({ granularity: 'DAY' })).toEqual([[midnight('1969-12-31'), 1]]);
    expect(await t.buckets({ granularity: 'WEEK' })).toEqual([[midnight('1969-12-29'), 1]]);
  });

  it('selects all of a month with a click on it', async () => {
    const t = await open(column('date', '2024-02-01', '2024-02-29', '2024-03-01'));
    expect(await t.bucketRanges({ granularity: 'MONTH' })).toEqual([
      [midnight('2024-02-01'), midnight('2024-03-01'), 2],
      [midnight('2024-03-01'), midnight('2024-04-01'), 1],
    ]);
  });

  it.each([
    ['Monday', '2024-01-01'],
    ['Sunday', '2024-01-07'],
    ['Saturday', '2024-01-06'],
  ] as const)('puts Sunday 7 January in the week of %s %s', async (weekStart, start) => {
    const t = await open(column('date', '2024-01-07'), { weekStart });
    expect(await t.buckets({ granularity: 'WEEK' })).toEqual([[midnight(start), 1]]);
  });

  it('starts a fiscal year and its first quarter together', async () => {
    const t = await open(column('date', '2024-03-31', '2024-04-01'), { fiscalYearStart: 4 });
    expect(await t.buckets({ granularity: 'YEAR' })).toEqual([
      [midnight('2023-04-01'), 1],
      [midnight('2024-04-01'), 1],
    ]);
    expect(await t.buckets({ granularity: 'QUARTER' })).toEqual([
      [midnight('2024-01-01'), 1],
      [midnight('2024-04-01'), 1],
    ]);
  });

  it('moves quarters with a fiscal year that starts within one', async () => {
    const t = await open(column('date', '2024-01-31', '2024-04-30', '2024-05-01'), {
      fiscalYearStart: 2,
    });
    expect(await t.buckets({ granularity: 'QUARTER' })).toEqual([
      [midnight('2023-11-01'), 1],
      [midnight('2024-02-01'), 1],
      [midnight('2024-05-01'), 1],
    ]);
  });
};
