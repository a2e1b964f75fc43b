import { DAY } from './milliseconds';

/** The index of a time's unit within a repeating cycle, such as the hour within 24. */
const within = (time: number, unit: number, cycle: number): number =>
  Math.floor(time / unit) - cycle * Math.floor(time / (unit * cycle));

// 1970 began on a Thursday.
const dayOfWeek = (time: number): number => within(time + 3 * DAY, DAY, 7) + 1;

const dayOfYear = (time: number): number => (time - new Date(time).setUTCMonth(0, 1)) / DAY + 1;

const PARTS = {
  YEAR: (time: number) => new Date(time).getUTCFullYear(),
  QUARTER: (time: number) => Math.floor(new Date(time).getUTCMonth() / 3) + 1,
  MONTH: (time: number) => new Date(time).getUTCMonth() + 1,
  // An ISO week belongs to the year that holds its Thursday.
  WEEK: (time: number) => Math.ceil(dayOfYear(time + (4 - dayOfWeek(time)) * DAY) / 7),
  DAY: (time: number) => new Date(time).getUTCDate(),
  DAY_OF_WEEK: dayOfWeek,
  DAY_OF_YEAR: dayOfYear,
  HOUR: (time: number) => within(time, 3_600_000, 24),
  MINUTE: (time: number) => within(time, 60_000, 60),
  SECOND: (time: number) => within(time, 1000, 60),
};

/** A number that can be taken from a time. Weeks are ISO 8601's, and Monday is day 1. */
export type TimePart = keyof typeof PARTS;

/** Every part that can be taken from a time. */
export const TIME_PARTS = Object.keys(PARTS) as TimePart[];

/** A part of a wall-clock time. */
export function partOf(wallClock: number, part: TimePart): number {
  return PARTS[part](wallClock);
}
