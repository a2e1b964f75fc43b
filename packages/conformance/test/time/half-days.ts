// A calendar of half days on the wall clock, which shares no code with the engine. Half day 0 is
// the morning of 1 January 2017, so daylight saving never enters the arithmetic.
const HALF_DAY = 43_200_000;
const EPOCH = Date.UTC(2017, 0, 1);

export type Grain = 'DAY' | 'WEEK' | 'MONTH' | 'YEAR';
export type Offset = readonly [count: number, unit: 'day' | 'week' | 'month' | 'year'];

export const ALL_HALF_DAYS = Array.from({ length: 1460 }, (_, half) => half);

const dateOf = (half: number) => new Date(EPOCH + half * HALF_DAY);
export const halfDayAt = (text: string) => (Date.parse(`${text}Z`) - EPOCH) / HALF_DAY;
export const textOf = (half: number) => dateOf(half).toISOString().slice(0, 16);

const clocks: Record<string, Intl.DateTimeFormat> = {};

/** The half day that the clocks of a zone show at an instant. */
export function halfDayOf(instant: string, timeZone: string): number {
  clocks[timeZone] ??= new Intl.DateTimeFormat('sv', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  const reading = clocks[timeZone].format(new Date(instant));
  return Math.floor(halfDayAt(reading.replace(' ', 'T')));
}

/** The first half day of a bucket. Weeks start on Monday, and 1 January 2017 was a Sunday. */
export function bucketOf(half: number, grain: Grain): number {
  return (buckets[grain][half] ??= findBucket(half, grain));
}

const buckets: Record<Grain, number[]> = { DAY: [], WEEK: [], MONTH: [], YEAR: [] };

function findBucket(half: number, grain: Grain): number {
  const day = Math.floor(half / 2);
  if (grain === 'DAY') return day * 2;
  if (grain === 'WEEK') return (day - ((day + 6) % 7)) * 2;
  const date = dateOf(half);
  return (
    (Date.UTC(date.getUTCFullYear(), grain === 'YEAR' ? 0 : date.getUTCMonth()) - EPOCH) / HALF_DAY
  );
}

function moveOne(half: number, [count, unit]: Offset): number {
  if (unit === 'day' || unit === 'week') return half + count * (unit === 'day' ? 2 : 14);
  const date = dateOf(half);
  const [year, month] = [
    date.getUTCFullYear(),
    date.getUTCMonth() + count * (unit === 'year' ? 12 : 1),
  ];
  const lastDay = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  return (
    (Date.UTC(year, month, Math.min(date.getUTCDate(), lastDay), date.getUTCHours()) - EPOCH) /
    HALF_DAY
  );
}

/** Whether a half day is among some sorted others, once each run of those is moved by an offset. */
export function movedBy(halves: readonly number[], offset: Offset): (half: number) => boolean {
  const runs: number[][] = [];
  for (const half of halves) {
    if (runs.at(-1)?.at(-1) === half - 1) runs.at(-1)!.push(half);
    else runs.push([half]);
  }
  const tests = runs.map((run) => {
    const [first, last] = [run[0]!, run.at(-1)!];
    const [from, to] = [moveOne(first, offset), moveOne(last, offset)];
    if (from > to) return (half: number) => run.some((each) => moveOne(each, offset) === half);
    const endsWholeMonth =
      bucketOf(last + 1, 'MONTH') === last + 1 && first <= bucketOf(last, 'MONTH');
    const keepsMonth = endsWholeMonth && (offset[1] === 'month' || offset[1] === 'year');
    return (half: number) =>
      half >= from &&
      (half <= to || (keepsMonth && bucketOf(half, 'MONTH') === bucketOf(to, 'MONTH')));
  });
  return (half) => tests.some((test) => test(half));
}
