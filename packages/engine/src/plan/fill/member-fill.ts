import { levelPath } from '../../model/hierarchy';
import { fieldOf, type Source } from '../../model/source';
import { Column } from '../../scan/columns/column';
import { allRows, selectRows } from '../../scan/columns/select-rows';
import { distinct, keyOf } from '../../scan/walk';
import { bindGroup, type BoundGroup, type Fill } from '../bind-group';
import { Cells } from '../cells';
import type { Planner } from '../planner';
import { isOnMembers } from '../scope';

/** A field, after its ancestors in a hierarchy. Declared members are the same under every parent. */
export function memberPathOf(field: string, source: Source): readonly string[] {
  return source.fields.get(field)?.members ? [field] : levelPath(field, source);
}

/**
 * Lists the members of the last field of a path that pass the filters on the path. They are scanned
 * without filters, so one cached scan serves every click, and the windows that lift those filters.
 */
export function memberFill(
  path: readonly string[],
  linked: readonly BoundGroup[],
  planner: Planner,
): Fill {
  const { source, runtime } = planner;
  const levels = path.map((field) => bindGroup({ field }, source, runtime.calendar));
  const scanned = [...levels, ...linked];
  const listCells = planner.cells({ groups: scanned, filters: [] });
  const { type, members = [] } = fieldOf(source, path.at(-1)!);
  const isAlone = distinct(scanned.map(({ expression }) => expression)).length === 1;
  const declared = isAlone
    ? Cells.of(members.length, levels, [Column.of(type, members)])
    : undefined;
  return {
    list(groups, filters) {
      const all = declared ? listCells().union(declared, levels) : listCells();
      const keys = new Map(levels.map((level) => [keyOf(level.expression), all.key(level)]));
      const passing = selectRows(
        allRows(all.count),
        filters.flatMap((filter) => (isOnMembers(filter, path) ? filter.condition : [])),
        // A source with no rows reads a field in the type of each filter.
        (of) => keys.get(keyOf(of)) ?? Column.empty(of.type, all.count),
      );
      return all.take(passing).distinct(groups);
    },
  };
}
