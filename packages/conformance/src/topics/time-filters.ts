import { filter } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column } from '../table';

const x = filter('x');

export const timeFilters: Topic = (open) => {
  it.each([
    ['datetime', ''],
    ['timestamp', 'Z'],
  ] as const)('includes all of the end date of a range, for type %s', async (type, zone) => {
    const t = await open(
      column(type, `2024-01-31T23:59:59.999999${zone}`, `2024-02-01T00:00:00${zone}`),
    );
    expect(await t.matchingValues(x.between('2024-01-01', '2024-01-31'))).toEqual([
      '2024-01-31T23:59:59.999Z',
    ]);
    expect(await t.matchingValues(x.gt('2024-01-31'))).toEqual(['2024-02-01T00:00:00.000Z']);
    expect(await t.count()).toBe(2);
    expect(await t.count(x.between('0001-01-01', '9999-12-31'))).toBe(2);
  });

  it('takes times within one millisecond as the same', async () => {
    const t = await open(
      column(
        'datetime',
        '1969-12-31T23:59:59.9991',
        '1969-12-31T23:59:59.9996',
        '1970-01-01T00:00',
      ),
    );
    const shown = '1969-12-31T23:59:59.999Z';
    expect(await t.matchingValues(x.in(shown))).toEqual([shown, shown]);
    expect(await t.matchingValues(x.le(shown))).toEqual([shown, shown]);
    expect(await t.matchingValues(x.gt(shown))).toEqual(['1970-01-01T00:00:00.000Z']);
  });

  it('selects listed times and none between them', async () => {
    const t = await open(
      column('timestamp', '2024-01-01T01:00Z', '2024-01-01T02:00Z', '2024-01-01T03:00Z'),
    );
    expect(
      await t.matchingValues(x.in('2024-01-01T03:00Z', new Date('2024-01-01T01:00Z'))),
    ).toEqual(['2024-01-01T01:00:00.000Z', '2024-01-01T03:00:00.000Z']);
  });

  it('takes a date column to be at midnight', async () => {
    const t = await open(column('date', '2024-05-14', '2024-05-15', '2024-05-16'));
    expect(await t.count(x.in('2024-05-15'))).toBe(1);
    expect(await t.count(x.le('2024-05-15'))).toBe(2);
    expect(await t.count(x.ge('2024-05-15T12:00'))).toBe(1);
    expect(await t.count(x.lt('2024-05-15T12:00'))).toBe(2);
    expect(await t.count(x.in('2024-05-15T12:00'))).toBe(0);
  });
};
