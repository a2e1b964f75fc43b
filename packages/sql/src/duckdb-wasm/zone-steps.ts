import { toWallClock } from '@imkit/engine';

const WEEK = 7 * 86_400_000;

/** No zone changed its offset before the first of these. From the second on, offsets are held. */
const [FIRST, LAST] = [Date.UTC(1840, 0), Date.UTC(2100, 0)];

/** A change of a zone's offset from UTC. All of these are in milliseconds. */
export interface Transition {
  readonly at: number;
  readonly offset: number;
}

/**
 * A zone's offsets, laid out to be found without a search. Time is cut into periods so short that
 * the offset changes at most once in each.
 */
export interface Steps {
  readonly start: number;
  readonly period: number;
  /** The offset as each period starts, and as the last one ends. */
  readonly offsets: readonly number[];
  /** From when the next offset holds, in each period. */
  readonly edges: readonly number[];
}

/** Asks the runtime's own zone data for an offset each week, and narrows down each change. */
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

/** The same changes, timed by the zone's clock. A reading that comes twice takes the later offset. */
export function byWallClock(transitions: readonly Transition[]): Transition[] {
  return transitions.map(({ at, offset }) => ({ at: at + offset, offset }));
}

/** Lays out a zone's first offset and its changes. */
export function stepsOf([first, ...changes]: readonly Transition[]): Steps {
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
