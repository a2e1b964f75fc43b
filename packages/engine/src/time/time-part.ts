const DAY = 86_400_000;

const dayOfWeek = (time: Date): number => time.getUTCDay() || 7;

function dayOfYear(time: Date): number {
  const newYear = new Date(time).setUTCMonth(0, 1);
  return (time.getTime() - newYear) / DAY + 1;
}

const PARTS = {
  YEAR: (time: Date) => time.getUTCFullYear(),
  QUARTER: (time: Date) => Math.floor(time.getUTCMonth() / 3) + 1,
  MONTH: (time: Date) => time.getUTCMonth() + 1,
  // An ISO week belongs to the year that holds its Thursday.
  WEEK: (time: Date) =>
    Math.ceil(dayOfYear(new Date(time.getTime() + (4 - dayOfWeek(time)) * DAY)) / 7),
  DAY: (time: Date) => time.getUTCDate(),
  DAY_OF_WEEK: dayOfWeek,
  DAY_OF_YEAR: dayOfYear,
  HOUR: (time: Date) => time.getUTCHours(),
  MINUTE: (time: Date) => time.getUTCMinutes(),
  SECOND: (time: Date) => time.getUTCSeconds(),
};

/** A number that can be taken from a time. Weeks are ISO 8601's, and Monday is day 1. */
export type TimePart = keyof typeof PARTS;

/** Every part that can be taken from a time. */
export const TIME_PARTS = Object.keys(PARTS) as TimePart[];

/** A part of a wall-clock time. */
export function partOf(wallClock: number, part: TimePart): number {
  return PARTS[part](new Date(wallClock));
}
