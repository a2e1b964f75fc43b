// What each measure is in a cell, worked out row by row from the half days that the cell covers.
import { bucketOf, movedBy, type Grain, type Offset } from './half-days';

export interface Fact {
  readonly half: number | null;
  readonly shop: string;
  readonly v: number;
  /** Equal for the rows of one snapshot, and ordered like time. */
  readonly at: string | null;
}

export interface Cell {
  /** The half days that pass the filter and lie in the cell's buckets, in order. */
  readonly halves: readonly number[];
  /** The finest of the cell's time groups. */
  readonly grain: Grain | undefined;
  readonly isBounded: boolean;
  /** The last half day that the filter selects. */
  readonly filterEnd: number;
  readonly shop: string | undefined;
}

type Dated = Fact & { readonly half: number };

const dated = (facts: readonly Fact[]) => facts.filter((fact): fact is Dated => fact.half !== null);

function total(facts: readonly Dated[], { shop }: Cell): number | null {
  const own = facts.filter((fact) => (shop ?? fact.shop) === fact.shop);
  return own.length === 0 ? null : own.reduce((sum, { v }) => sum + v, 0);
}

function lastSnapshot(facts: readonly Dated[]): Dated[] {
  const last = facts
    .map(({ at }) => at)
    .sort()
    .at(-1);
  return facts.filter(({ at }) => at === last);
}

/** Grouped by week, a month is 4 weeks and a year 52. Undefined if the offset would split a bucket. */
export function offsetAt(offset: Offset, grain: Grain | undefined): Offset | undefined {
  const [count, unit] = offset;
  if (grain === 'WEEK' && unit === 'day') return undefined;
  if (grain === 'WEEK')
    return unit === 'week' ? offset : [count * (unit === 'year' ? 52 : 4), 'week'];
  const fits =
    grain === 'YEAR' ? unit === 'year' : grain !== 'MONTH' || unit === 'year' || unit === 'month';
  return fits ? offset : undefined;
}

function earlier(facts: readonly Fact[], cell: Cell, offset: Offset): Dated[] {
  const own = offsetAt(offset, cell.grain);
  if (!own || !cell.isBounded) return [];
  const isMoved = movedBy(cell.halves, own);
  return dated(facts).filter(({ half }) => isMoved(half));
}

export const before = (facts: readonly Fact[], cell: Cell, offset: Offset) =>
  total(earlier(facts, cell, offset), cell);

export const stock = (facts: readonly Fact[], cell: Cell) =>
  total(lastSnapshot(dated(facts).filter(({ half }) => cell.halves.includes(half))), cell);

export const stockBefore = (facts: readonly Fact[], cell: Cell, offset: Offset) =>
  total(lastSnapshot(earlier(facts, cell, offset)), cell);

/** The running total, which needs one time group: all up to the end of the bucket or of the filter. */
export function running(facts: readonly Fact[], cell: Cell): number | null {
  const bucket = bucketOf(cell.halves[0]!, cell.grain!);
  return (
    total(
      dated(facts).filter(
        ({ half }) => bucketOf(half, cell.grain!) <= bucket && half <= cell.filterEnd,
      ),
      cell,
    ) ?? 0
  );
}

/** The seven days that end with the cell, or with the last day that has rows. */
export function sevenDays(facts: readonly Fact[], cell: Cell): number | null {
  const latest = Math.max(...dated(facts).map(({ half }) => half));
  const last = cell.halves.findLast((half) => half <= latest)!;
  const end = cell.halves.findLast((half) => half < bucketOf(last, 'DAY') + 2)!;
  return (
    total(
      dated(facts).filter(({ half }) => half >= bucketOf(end, 'DAY') - 12 && half <= end),
      cell,
    ) ?? 0
  );
}
