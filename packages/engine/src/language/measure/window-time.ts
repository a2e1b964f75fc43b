import type { NodeOf } from './node';

/** Whether a window aggregates over a range of calendar time, rather than of members. */
export function isCalendarWindow({ apply, range }: NodeOf<'window'>): boolean {
  return 'reduce' in apply && range.some((end) => typeof end === 'object');
}

/** Whether a window starts again at each unit of the time that it runs along, as year to date does. */
export function partitionsByTime({ along, partition }: NodeOf<'window'>): boolean {
  return (
    partition !== 'parent' &&
    partition.some(({ field, granularity }) => field === along && granularity)
  );
}
