import { quote } from '../../language/error';
import { positionOf, refuseQuery } from '../../language/query/check-query';
import { isSlicing } from '../../model/hierarchy';
import type { ResultShape } from './result-shape';

/** What a row is at one level. The numbers give the order in which siblings are shown. */
export const TOTAL = 0;
export const MEMBER = 1;
export const OTHER = 2;

/** A role for each level. The rows of a result that share them come from one scope. */
export type Roles = readonly (typeof TOTAL | typeof MEMBER | typeof OTHER)[];

/** Every combination of members, totals and "Other" that a result has. All members come first. */
export function rolesOf({ query, source, levels, names }: ResultShape): Roles[] {
  const { rollup = false, at } = query;
  if (at) {
    const named = Object.keys(at).map((name) =>
      positionOf(name, names.slice(0, levels.length), 'read the cell at'),
    );
    return [levels.map((_, level) => (named.includes(level) ? MEMBER : TOTAL))];
  }
  const rolled =
    typeof rollup === 'boolean'
      ? [...levels.keys()].filter(() => rollup)
      : rollup.map((name) => positionOf(name, names.slice(0, levels.length), 'roll up'));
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
        const own: Roles[number][] = [];
        if (!canTotal || !above.includes(TOTAL)) {
          // The rest of a parent has no top members of its own.
          if (!top || !above.includes(OTHER)) own.push(MEMBER);
          if (top?.other || (top && above.includes(OTHER))) own.push(OTHER);
        }
        if (canTotal) own.push(TOTAL);
        return own.map((role) => [...roles, role]);
      }),
    [[]],
  );
}
