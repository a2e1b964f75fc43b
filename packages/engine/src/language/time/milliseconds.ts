/** The milliseconds of a day on the wall clock, where every day is equally long. */
export const DAY = 86_400_000;
