import { nice } from 'd3-array';

/** Rounds a positive number up to 1, 2 or 5 times a power of ten. */
export function niceCeil(number: number): number {
  return nice(0, number, 1)[1];
}
