import { quote } from '../../language/error';
import { indexOfName, refuseQuery } from '../../language/query/check-query';
import { isSlicing } from '../../model/hierarchy';
import type { ResultShape } from './result-shape';

/** The roles that a row can have at one level. Siblings are sorted by these numbers. */
export const TOTAL = 0;
export const MEMBER = 1;
export const OTHER = 2;

/** One role per level. Result rows with the same roles form one grouping set. */
export type Roles = readonly (typeof TOTAL | typeof MEMBER | typeof OTHER)[];

/** Lists the grouping sets of a result. The first has the member role at every level. */
export function rolesOf({ query, source, levels, names }: ResultShape): Roles[] {
  const { rollup = false, at } = query;
  if (at) {
    const named = Object.keys(at).map((name) =>
      indexOfName(name, names.slice(0, levels.length), 'read the cell at'),
    );
    return [levels.map((_, level) => (named.includes(level) ? MEMBER : TOTAL))];
  }
  const rolled =
    typeof rollup === 'boolean'
      ? [...levels.keys()].filter(() => rollup)
      : rollup.map((name) => indexOfName(name, names.slice(0, levels.length), 'roll up'));
  return levels.reduce<Roles[]>(
    (combinations, { group, path, top }, level) =>
      combinations.flatMap((roles) => {
        const above = path.slice(0, -1).map((position) => roles[position]);
        const canTotal = rolled.includes(level) && !isSlicing(group, source);
        // Each parent has its own top members, so "Other" across parents would overlap with them.
        if (top?.other && !canTotal && above.includes(TOTAL)) {
          refuseQuery(
            query,
            `rolls up a group above the "Other" of ${quote(names[level])}. Add that group to rollup too.`,
          );
        }
        if (top?.other && isSlicing(group, source)) {
          refuseQuery(
            query,
            `gathers members of the slicing level ${quote(names[level])} into "Other", but no total crosses it. Leave out other.`,
          );
        }
        const levelRoles: Roles[number][] = [];
        if (!canTotal || !above.includes(TOTAL)) {
          // A parent's "Other" row has no top members of its own.
          if (!top || !above.includes(OTHER)) levelRoles.push(MEMBER);
          if (top?.other || (top && above.includes(OTHER))) levelRoles.push(OTHER);
        }
        if (canTotal) levelRoles.push(TOTAL);
        return levelRoles.map((role) => [...roles, role]);
      }),
    [[]],
  );
}
