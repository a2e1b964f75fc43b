import type { Setup } from './subject';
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
export const TIME = ['year', 'month', 'day'];

/** A source that has that hierarchy. */
export const WITH_TIME = { hierarchies: { time: TIME } } satisfies Setup;

/** A table of `pnl` for each year, month and day. */
export function daily(...rows: (number | null)[][]): typeof tweets {
  return table({ year: 'integer', month: 'integer', day: 'integer', pnl: 'integer' }, ...rows);
}

/** Nine days that add up to 17. */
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
