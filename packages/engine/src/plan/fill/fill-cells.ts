import { ImkitError, quote } from '../../language/error';
import { Cells } from '../cells';
import type { Scope } from '../scope';

const MAX_CELLS = 1_000_000;

/** Adds a cell for each member of the filled groups, in each combination of the other groups. */
export function withFilledCells(cells: Cells, { groups, filters }: Scope): Cells {
  // "Other" stands for no member in particular, so nothing that depends on it can be listed.
  const fills = new Set(groups.flatMap(({ fill }) => fill ?? []));
  for (const { fill, isOther } of groups) if (fill && isOther) fills.delete(fill);
  if (fills.size === 0) return cells;

  const others = groups.filter(({ fill }) => !fill || !fills.has(fill));
  let filled = others.length > 0 ? cells.distinct(others) : Cells.of(1, [], []);
  for (const fill of fills) {
    const linked = groups.filter((group) => group.fill === fill);
    const members = fill.list(linked, filters, cells);
    const count = filled.count * members.count;
    if (count > MAX_CELLS) {
      const message = `Filling ${quote(linked.at(-1)!.column.name)} would give ${count} rows, but the limit is ${MAX_CELLS}. Filter the groups, or fill fewer of them.`;
      throw new ImkitError('INVALID_GROUP', message);
    }
    filled = filled.cross(members);
  }
  return cells.union(filled, groups);
}
