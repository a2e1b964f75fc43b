import { filter } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column } from '../table';

const newYork = { timeZone: 'America/New_York' };

export const timeZones: Topic = (open) => {
  it.each(['America/Los_Angeles', 'Asia/Tokyo'])(
    'does not shift times without a zone in %s',
    async (timeZone) => {
      for (const times of [column('date', '2024-05-15'), column('datetime', '2024-05-15T23:30')]) {
        const t = await open(times, { timeZone });
        expect(await t.buckets({ granularity: 'DAY' })).toEqual([['2024-05-15T00:00:00.000Z', 1]]);
        expect(await t.count(filter('x').equal('2024-05-15'))).toBe(1);
      }
    },
  );

  it('gives the day on which clocks go forward 23 hours', async () => {
    const t = await open(
      column('timestamp', '2024-03-10T05:00Z', '2024-03-11T03:59Z', '2024-03-11T04:00Z'),
      newYork,
    );
    expect(await t.bucketRanges({ granularity: 'DAY' })).toEqual([
      ['2024-03-10T05:00:00.000Z', '2024-03-11T04:00:00.000Z', 2],
      ['2024-03-11T04:00:00.000Z', '2024-03-12T04:00:00.000Z', 1],
    ]);
    expect(await t.count(filter('x').equal('2024-03-10'))).toBe(2);
  });

  it('keeps a month whole when its offset changes', async () => {
    const t = await open(
      column('timestamp', '2024-11-02T12:00Z', '2024-11-04T12:00Z', null),
      newYork,
    );
    expect(await t.buckets({ granularity: 'MONTH' })).toEqual([
      ['2024-11-01T04:00:00.000Z', 2],
      [null, 1],
    ]);
  });

  it('keeps apart the two hours that have one name', async () => {
    const t = await open(
      column('timestamp', '2024-11-03T01:30-04:00', '2024-11-03T01:30-05:00'),
      newYork,
    );
    expect(await t.buckets({ granularity: 'HOUR' })).toEqual([
      ['2024-11-03T05:00:00.000Z', 1],
      ['2024-11-03T06:00:00.000Z', 1],
    ]);
  });

  it('starts hours by the local clock', async () => {
    const t = await open(column('timestamp', '2024-01-01T10:20+05:45'), {
      timeZone: 'Asia/Kathmandu',
    });
    expect(await t.buckets({ granularity: 'HOUR' })).toEqual([['2024-01-01T04:15:00.000Z', 1]]);
  });

  it.each([
    ['skipped', 'America/Sao_Paulo', '2018-11-04T01:00-02:00', '2018-11-04T03:00:00.000Z'],
    ['repeated', 'America/Havana', '2024-11-03T00:30-04:00', '2024-11-03T04:00:00.000Z'],
    ['put off', 'America/Sao_Paulo', '2018-02-18T00:00-03:00', '2018-02-18T03:00:00.000Z'],
  ])(
    'starts a day whose midnight is %s at its first instant',
    async (_, timeZone, early, start) => {
      const later = new Date(Date.parse(early) + 12 * 3_600_000).toISOString();
      const t = await open(column('timestamp', early, later), { timeZone });
      expect(await t.buckets({ granularity: 'DAY' })).toEqual([[start, 2]]);

      const { columns } = await t.engine.query({
        source: 't',
        groupBy: { field: 'x', granularity: 'DAY' },
      });
      const x = { kind: 'column', type: 'timestamp', name: 'x' } as const;
      const day = {
        kind: 'bucket',
        type: 'timestamp',
        of: x,
        bucket: columns[0]!.bucket!,
      } as const;
      const aggregates = [{ aggregation: 'max', of: day }] as const;
      const latest = await t.provider.scan({
        table: 't',
        joins: [],
        where: [],
        groups: [],
        aggregates,
      });
      expect(latest.columns).toEqual([[Date.parse(start)]]);
    },
  );
};
