import { ImkitError, rowKind, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { group as groupRows, mean, sum } from 'd3-array';
import { serializeKey, keyOf } from '../axis/key';
import { numberIn } from '../axis/series';

/** A slice, arc or tile, with the child parts that the next group divides it into. */
export interface Part {
  /** The part's row. It is a subtotal unless the part belongs to the last group. */
  readonly row: Row;
  readonly group: ResultColumn;
  /** Identifies the part across results. */
  readonly id: string;
  /** Its fraction of the whole chart, up to 1. */
  readonly share: number;
  /** The fraction of the whole chart that comes before it. */
  readonly start: number;
  readonly parts: readonly Part[];
}

/** A result arranged as a tree of parts. */
export interface PartTree {
  readonly groups: readonly ResultColumn[];
  /** The measure that sizes the parts. */
  readonly measure: ResultColumn;
  /** The grand total, if the query has one. */
  readonly total: Row | undefined;
  readonly parts: readonly Part[];
}

/**
 * Builds a tree from the rows of a rollup. Siblings divide their parent's share in proportion to
 * their own values, so a parent is never sized by summing a non-additive measure. Rows whose value
 * is not positive are left out, unless they are the parents of rows that are.
 */
export function buildPartTree({ rows, columns }: Result): PartTree {
  const groups = columns.filter(({ role }) => role === 'group');
  const measure = columns.find(({ role }) => role === 'measure');
  if (groups.length === 0 || !measure) {
    const message = 'This chart needs a group and a measure. Give it groupBy and measures.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const valueOf = (row: Row): number => numberIn(row, measure) ?? 0;
  const depthOf = (row: Row): number =>
    groups.filter(({ name }) => rowKind(row, name) !== 'total').length;
  const pathOf = (row: Row, depth: number): string =>
    JSON.stringify(groups.slice(0, depth).map((group) => serializeKey(keyOf(row, group))));

  const byParent = groupRows(
    rows.filter((row) => depthOf(row) > 0),
    (row) => pathOf(row, depthOf(row) - 1),
  );

  const rowsUnder = (row: Row): Row[] =>
    depthOf(row) < groups.length ? (byParent.get(pathOf(row, depthOf(row))) ?? []) : [];
  const sizes = new Map<Row, number>();
  function sizeOf(row: Row): number {
    if (!sizes.has(row)) {
      const children = rowsUnder(row);
      sizes.set(row, sizeAbove(valueOf(row), children.map(valueOf), children.map(sizeOf)));
    }
    return sizes.get(row)!;
  }

  function childrenOf(parent: Pick<Part, 'id' | 'share' | 'start'>, depth: number): Part[] {
    const siblings = (byParent.get(parent.id) ?? []).filter((row) => sizeOf(row) > 0);
    const siblingTotal = sum(siblings, sizeOf);
    let { start } = parent;
    return siblings.map((row) => {
      const slice = {
        id: pathOf(row, depth + 1),
        share: (parent.share * sizeOf(row)) / siblingTotal,
        start,
      };
      start += slice.share;
      return { ...slice, row, group: groups[depth]!, parts: childrenOf(slice, depth + 1) };
    });
  }
  const total = rows.find((row) => depthOf(row) === 0);
  return { groups, measure, total, parts: childrenOf({ id: '[]', share: 1, start: 0 }, 0) };
}

/**
 * The size of a row with these children. It is its own value, unless children below zero have
 * reduced that. It is then the sum of the others if the measure adds up, or else at least their mean.
 */
function sizeAbove(value: number, values: readonly number[], sizes: readonly number[]): number {
  if (value > 0 && sizes.every((size, i) => size === values[i])) return value;
  const addsUp = Math.abs(sum(values) - value) <= 1e-9 * sum(values, (each) => Math.abs(each));
  return addsUp ? sum(sizes) : Math.max(value, mean(sizes.filter((size) => size > 0)) ?? 0);
}

/** The parts and all their descendants, each parent before its children. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...allParts(part.parts)]);
}
