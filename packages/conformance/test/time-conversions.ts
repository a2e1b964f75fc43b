import { count, filter, toDate, type FieldType, type Value } from '@imkit/engine';
import { expect, it } from 'vitest';
import type { Topic } from '../src/fixture';
import { column, table } from '../src/table';

const NEW_YORK = 'America/New_York';

/** The zone, the column's type, the declared type, and stored values with their readings in UTC. */
const CASTS: [string, FieldType, FieldType, [Value, string][]][] = [
  [
    NEW_YORK,
    'timestamp',
    'date',
    [
      ['2024-03-02T04:59Z', '2024-03-01'],
      ['2024-03-02T05:00Z', '2024-03-02'],
    ],
  ],
  [
    NEW_YORK,
    'date',
    'timestamp',
    [
      ['2024-03-10', '2024-03-10T05:00Z'],
      ['2024-03-11', '2024-03-11T04:00Z'],
    ],
  ],
  // Havana skips one midnight and repeats another.
  [
    'America/Havana',
    'date',
    'timestamp',
    [
      ['2024-03-10', '2024-03-10T05:00Z'],
      ['2024-11-03', '2024-11-03T04:00Z'],
    ],
  ],
  [NEW_YORK, 'date', 'datetime', [['2024-03-10', '2024-03-10']]],
  [NEW_YORK, 'datetime', 'date', [['2024-03-10T01:00', '2024-03-10']]],
  [
    NEW_YORK,
    'datetime',
    'timestamp',
    [
      ['2024-03-01T01:00', '2024-03-01T06:00Z'],
      ['2024-03-10T02:30', '2024-03-10T07:30Z'],
      ['2024-03-11T02:30', '2024-03-11T06:30Z'],
      ['2024-11-03T01:30', '2024-11-03T05:30Z'],
      ['2024-11-03T02:00', '2024-11-03T07:00Z'],
      ['2024-11-04T01:30', '2024-11-04T06:30Z'],
    ],
  ],
  [
    NEW_YORK,
    'string',
    'timestamp',
    [
      ['2024-03-01', '2024-03-01T05:00Z'],
      ['2024-03-02T01:00:00', '2024-03-02T06:00Z'],
      ['2024-03-03T01:00:00Z', '2024-03-03T01:00Z'],
      ['2024-03-04T01:00:00+02:00', '2024-03-03T23:00Z'],
    ],
  ],
  [
    NEW_YORK,
    'string',
    'date',
    [
      ['2024-03-01T01:00:00', '2024-03-01'],
      ['2024-03-03T01:00:00Z', '2024-03-02'],
    ],
  ],
  [NEW_YORK, 'integer', 'date', [[Date.UTC(2024, 2, 2, 3), '2024-03-01']]],
];

/** A format, and texts with their readings in UTC. */
const FORMATS: [string, Record<string, string | null>][] = [
  [
    'M/d/yyyy',
    {
      '3/6/2017': '2017-03-06',
      '03/06/2017': '2017-03-06',
      '12/31/2017': '2017-12-31',
      '2/30/2017': null,
      '13/1/2017': null,
      '0/1/2017': null,
      '3/6/17': null,
      '': null,
    },
  ],
  ['yyyy.M.dd H:m:s', { '2017.3.06 7:5:9': '2017-03-06T07:05:09Z', '2017.3.06 24:0:0': null }],
  ['Mddyyyy', { 1122017: '2017-01-12', 11122017: '2017-11-12' }],
  ['d MMM yyyy', { '6 Mar 2017': '2017-03-06', '16 DEC 2017': '2017-12-16', '6 Mai 2017': null }],
  ['MMMM d, yyyy', { 'September 6, 2017': '2017-09-06', 'Sep 6, 2017': null }],
  [
    'M/d/yyyy h:mm a',
    {
      '3/6/2017 12:05 AM': '2017-03-06T00:05Z',
      '3/6/2017 12:05 PM': '2017-03-06T12:05Z',
      '3/6/2017 1:05 pm': '2017-03-06T13:05Z',
      '3/6/2017 13:05 PM': null,
    },
  ],
];

const iso = (time: string | null) => time && new Date(time).toISOString();

/**
 * Casts in a zone, and formats of varying width. They are not in the exported suite, which providers
 * that know neither must keep passing. Casts from the `unsupported` types are left out.
 */
export function timeConversions(unsupported: readonly FieldType[] = []): Topic {
  return (open) => {
    const casts = CASTS.filter(([, from]) => !unsupported.includes(from));
    it.each(casts)('in %s, reads a %s as a %s', async (timeZone, from, type, pairs) => {
      const stored = column(from, ...pairs.map(([value]) => value), null);
      const t = await open(stored, { timeZone, fields: { x: { type } } });
      const times = pairs.map(([, time]) => iso(time));
      expect(await t.matchingValues()).toEqual([...times, null]);
      expect(await t.matchingValues(filter('x').equal(times[0]!))).toEqual([times[0]]);
    });

    it('reads an instant as a local time, in UTC if the database stores local times so', async () => {
      const timeZone = 'Asia/Kathmandu';
      const fields = {
        own: { column: 'x', type: 'datetime' },
        named: { column: 'x', type: 'datetime', timeZone },
      } as const;
      const t = await open(column('timestamp', '2024-03-01T20:00Z'), { timeZone, fields });
      const local = iso('2024-03-02T01:45Z');
      const own = unsupported.includes('datetime') ? iso('2024-03-01T20:00Z') : local;
      expect(await t.rows({ groupBy: ['own', 'named'] })).toEqual([[own, local]]);
    });

    it('converts a joined column, in the zone that its field names', async () => {
      const t = await open(column('integer', 1), {
        timeZone: NEW_YORK,
        tables: { u: table({ id: 'integer', at: 'timestamp' }, [1, '2024-03-01T20:00Z']) },
        joins: { u: { table: 'u', on: { x: 'id' } } },
        fields: { day: { column: 'u.at', type: 'date', timeZone: 'Asia/Tokyo' } },
      });
      const groupBy = { field: 'day', granularity: 'DAY' } as const;
      expect(await t.rows({ groupBy, measures: { n: count() } })).toEqual([[iso('2024-03-02'), 1]]);
    });

    it.each(FORMATS)('reads text in the format %s', async (format, times) => {
      const fields = { time: { value: toDate('x', format) } };
      const t = await open(column('string', ...Object.keys(times), null), { fields });
      const expected = Object.entries(times).map(([text, time]) => [text, iso(time)]);
      expect(Object.fromEntries(await t.rows({ groupBy: ['x', 'time'] }))).toEqual(
        Object.fromEntries([...expected, [null, null]]),
      );
    });
  };
}
