import { count, filter } from 'imkit';

/** A fraction, written as a percentage with one decimal. */
export const PERCENT = { style: 'percent', minimumFractionDigits: 1 } as const;

/** Excludes the six flights at midnight on 1 July, which would look like a collapse in traffic. */
export const untilJuly = [filter('date').lt('2001-07-01')];

/** The number of flights. */
export const flights = count().label('Flights');

/** The number of flights that were more than a quarter of an hour late. */
export const late = count().filter(filter('delay').gt(15)).label('Late flights');

/** The share of flights that were late. */
export const lateShare = late.divide(flights).label('Over 15 min late').format(PERCENT);
