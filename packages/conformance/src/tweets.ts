import type { FixtureOptions } from './fixture';
import { table } from './table';

/** Five tweets of three senders, with 1024 likes in all. */
export const tweets = table(
  { sender: 'integer', likes: 'integer', year: 'integer', month: 'integer', day: 'integer' },
  [0, 23, 2017, 11, 2],
  [0, 2, 2017, 12, 14],
  [0, 0, 2018, 1, 4],
  [1, 0, 2018, 2, 9],
  [2, 999, 2018, 3, 14],
);

/** The levels of the hierarchy `time`. */
export const TIME_LEVELS = ['year', 'month', 'day'];

/** Fixture options that declare the hierarchy `time`. */
export const WITH_TIME_HIERARCHY = { hierarchies: { time: TIME_LEVELS } } satisfies FixtureOptions;

/** Builds a table from rows of year, month, day and `pnl`. */
export function daily(...rows: (number | null)[][]): typeof tweets {
  return table({ year: 'integer', month: 'integer', day: 'integer', pnl: 'integer' }, ...rows);
}

/** Nine days whose `pnl` adds up to 17. */
export const nineDays = daily(
  [2018, 1, 1, 5],
  [2018, 1, 2, 1],
  [2018, 1, 4, 1],
  [2018, 2, 1, 1],
  [2018, 2, 2, 2],
  [2019, 1, 2, 2],
  [2019, 1, 3, 0],
  [2019, 2, 1, 3],
  [2019, 2, 2, 2],
);
