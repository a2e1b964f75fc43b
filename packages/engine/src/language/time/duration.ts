import { GRANULARITIES, type Granularity } from './granularity';

/** A number of units of time. */
export interface Duration {
  readonly count: number;
  readonly unit: Granularity;
}

/** Reads a unit such as `month` or `Days`; undefined for anything else. */
export function parseUnit(text = ''): Granularity | undefined {
  return GRANULARITIES.find((unit) => unit === text.toUpperCase().replace(/S$/, ''));
}

/** Reads text such as `-1 year` or `3 days`; undefined for anything else. */
export function parseDuration(text: unknown): Duration | undefined {
  const match = typeof text === 'string' ? /^\s*([+-]?\d{1,6})\s*([a-z]+)\s*$/i.exec(text) : null;
  const unit = parseUnit(match?.[2]);
  return unit && { count: Number(match?.[1]), unit };
}
