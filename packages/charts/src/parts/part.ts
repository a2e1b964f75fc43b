import { ImkitError, rowKind, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { idOf, keyOf } from '../axis/key';
import { numberIn } from '../axis/series';

/** A piece of a whole, with the pieces that the next group cuts it into. */
export interface Part {
  /** Its own row, which is a subtotal unless the part is of the last group. */
  readonly row: Row;
  readonly group: ResultColumn;
  /** Text that stays the same for this part from one result to the next. */
  readonly id: string;
  /** How much of the whole picture it takes, up to 1. */
  readonly share: number;
  /** How much of the picture comes before it. */
  readonly start: number;
  readonly parts: readonly Part[];
}

/** A result as a chart of parts sees it. */
export interface Whole {
  readonly groups: readonly ResultColumn[];
  /** The measure that sizes the parts. */
  readonly measure: ResultColumn;
  /** The grand total, if the query has one. */
  readonly total: Row | undefined;
  readonly parts: readonly Part[];
}

/**
 * Nests the rows of a rollup. Siblings share their parent's room by their own values, so a parent
 * is never sized by a sum that its measure does not allow. What is not above zero has no room.
 */
export function toWhole({ rows, columns }: Result): Whole {
  const groups = columns.filter(({ role }) => role === 'group');
  const measure = columns.find(({ role }) => role === 'measure');
  if (groups.length === 0 || !measure) {
    const message = 'This chart needs a group and a measure. Give it groupBy and measures.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const sizeOf = (row: Row): number => numberIn(row, measure) ?? 0;
  const depthOf = (row: Row): number =>
    groups.filter(({ name }) => rowKind(row, name) !== 'total').length;
  const pathOf = (row: Row, depth: number): string =>
    JSON.stringify(groups.slice(0, depth).map((group) => idOf(keyOf(row, group))));

  const byParent = new Map<string, Row[]>();
  for (const row of rows.filter((each) => depthOf(each) > 0 && sizeOf(each) > 0)) {
    const parent = pathOf(row, depthOf(row) - 1);
    const siblings = byParent.get(parent) ?? [];
    byParent.set(parent, siblings);
    siblings.push(row);
  }

  function cut(parent: Pick<Part, 'id' | 'share' | 'start'>, depth: number): Part[] {
    const siblings = byParent.get(parent.id) ?? [];
    const sum = siblings.reduce((held, row) => held + sizeOf(row), 0);
    let { start } = parent;
    return siblings.map((row) => {
      const room = { id: pathOf(row, depth + 1), share: (parent.share * sizeOf(row)) / sum, start };
      start += room.share;
      return { ...room, row, group: groups[depth]!, parts: cut(room, depth + 1) };
    });
  }
  const total = rows.find((row) => depthOf(row) === 0);
  return { groups, measure, total, parts: cut({ id: '[]', share: 1, start: 0 }, 0) };
}

/** Some parts and all within them, each before its own. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...allParts(part.parts)]);
}
