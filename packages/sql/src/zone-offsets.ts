import { toWallClock } from '@imkit/engine';

const WEEK = 7 * 86_400_000;

/**
 * The range searched for transitions. No zone has one before 1840, and after 2100 the last offset
 * is kept.
 */
const [FIRST, LAST] = [Date.UTC(1840, 0), Date.UTC(2100, 0)];

/** A change of a zone's offset from UTC. Both fields are in milliseconds. */
export interface Transition {
  readonly at: number;
  readonly offset: number;
}

/**
 * A zone's offsets, for lookup in constant time. Time is divided into equal periods that are short
 * enough to hold at most one transition each.
 */
export interface OffsetTable {
  readonly start: number;
  readonly period: number;
  /** The offset at the start of each period, and at the end of the last. */
  readonly offsets: readonly number[];
  /** For each period, the time from which the next offset applies. */
  readonly edges: readonly number[];
}

/**
 * Finds a zone's transitions by sampling the runtime's zone data weekly and bisecting each change.
 */
export function transitionsOf(timeZone: string): Transition[] {
  const offsetAt = (instant: number): number => toWallClock(instant, timeZone) - instant;
  const found = [{ at: FIRST, offset: offsetAt(FIRST) }];
  for (let from = FIRST; from < LAST;) {
    const { offset } = found.at(-1)!;
    let to = Math.min(from + WEEK, LAST);
    if (offsetAt(to) !== offset) {
      while (to - from > 1000) {
        const middle = from + Math.floor((to - from) / 2000) * 1000;
        if (offsetAt(middle) === offset) from = middle;
        else to = middle;
      }
      found.push({ at: to, offset: offsetAt(to) });
    }
    from = to;
  }
  return found;
}

/** The same transitions in local time. A local time that occurs twice gets the later offset. */
export function byWallClock(transitions: readonly Transition[]): Transition[] {
  return transitions.map(({ at, offset }) => ({ at: at + offset, offset }));
}

/** Builds the lookup table from a zone's initial offset and its transitions. */
export function offsetTableOf([first, ...changes]: readonly Transition[]): OffsetTable {
  const start = changes[0]?.at ?? 0;
  const gaps = changes.slice(1).map(({ at }, i) => at - changes[i]!.at);
  const period = Math.min(LAST - FIRST, ...gaps);
  const offsets = [first!.offset];
  const edges: number[] = [];
  for (const { at, offset } of changes) {
    while (start + (edges.length + 1) * period <= at) {
      edges.push(0);
      offsets.push(offsets.at(-1)!);
    }
    edges.push(at);
    offsets.push(offset);
  }
  return { start, period, offsets: [...offsets, offsets.at(-1)!], edges: [...edges, 0] };
}
