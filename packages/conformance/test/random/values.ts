import type { Value } from '@imkit/engine';
import fc from 'fast-check';
import type { ColumnType } from '../../src';

const MINUTE = 60_000;

/** Zones with odd offsets, or whose clocks change by half an hour or at midnight. */
export const timeZone = fc.constantFrom(
  'UTC',
  'America/New_York',
  'America/Havana',
  'America/Sao_Paulo',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'Pacific/Apia',
);

/** Instants at which one of those zones changes its offset, or at which a month or year starts. */
const transition = fc
  .constantFrom(
    '2024-03-10T07:00Z',
    '2024-11-03T05:00Z',
    '2018-11-04T03:00Z',
    '2018-02-18T02:00Z',
    '2024-04-06T15:00Z',
    '2024-10-05T15:30Z',
    '2011-12-30T10:00Z',
    '2024-03-01T00:00Z',
    '1970-01-01T00:00Z',
  )
  .map(Date.parse);

const offset = fc.oneof(
  fc.integer({ min: -1, max: 1 }),
  fc.integer({ min: -8, max: 8 }).map((quarters) => quarters * 15 * MINUTE),
  fc.integer({ min: -40 * 1440 * MINUTE, max: 40 * 1440 * MINUTE }),
);

/** An ISO time with no zone, sometimes with microseconds. */
const localTime = fc
  .tuple(transition, offset, fc.constantFrom('', '', '999'))
  .map(([time, by, micros]) => new Date(time + by).toISOString().slice(0, -1) + micros);

const character = fc.constantFrom(...'aAbi %_\\\'"\n\0éÉßİıΣσς😀\uFF21');

/** Values of each type, few enough that they repeat and that filters find them. */
export const VALUES: Record<ColumnType, fc.Arbitrary<NonNullable<Value>>> = {
  string: fc.string({ unit: character, maxLength: 3 }),
  boolean: fc.boolean(),
  integer: fc.oneof(
    { weight: 4, arbitrary: fc.integer({ min: -12, max: 12 }) },
    fc
      .tuple(fc.constantFrom(2n ** 53n, -(2n ** 53n), 2n ** 62n), fc.bigInt(-2n, 2n))
      .map(([base, by]) => String(base + by)),
  ),
  number: fc.oneof(
    fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10),
    fc.integer({ min: -30, max: 30 }).map((tenths) => tenths * 0.1),
    fc.double({ min: -1000, max: 1000, noNaN: true }),
  ),
  decimal: fc
    .oneof(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -1e12, max: 1e12 }))
    .map((cents) => cents / 100),
  date: localTime.map((time) => time.slice(0, 10)),
  datetime: localTime,
  timestamp: localTime.map((time) => `${time}Z`),
  vector: fc
    .array(
      fc.oneof(
        fc.nat(2),
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc
          .tuple(fc.integer({ min: -120, max: 120 }), fc.integer({ min: -9, max: 22 }))
          .map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
      ),
      { maxLength: 3 },
    )
    .map((numbers) => JSON.stringify(numbers)),
};
