import { quote } from '../error';
import type { NodeOf } from '../measure/node';
import type { BoundGroup } from '../plan/bind-group';
import { groupsOn, withoutFilters } from '../plan/scope';
import { fieldOf } from '../source/source';
import { like, nowhere, refuse, unmet, type Context, type Planned } from './planned';
import { readMoved } from './read-moved';

/** Plans a measure in another period, where years and periods are held in integer fields. */
export function planPeriodShift(
  { of, year, period, offset }: NodeOf<'periodShift'>,
  context: Context,
): Planned {
  const { planner, scope } = context;
  const fields = period ? [year, period.field] : [year];
  for (const name of fields) {
    const { type } = fieldOf(planner.source, name, 'integer');
    if (type !== 'integer') {
      refuse(
        context,
        `needs an integer as the period ${quote(name)}, which is of type ${type}. For a time field, use timeOffset().`,
      );
    }
    if (groupsOn(planner.scope, name).length === 0 && groupsOn(scope, name).length === 0) {
      return unmet(context, `compares periods by ${quote(name)}. Add that field to groupBy.`);
    }
  }
  const groups = fields.flatMap((name) => groupsOn(scope, name).slice(0, 1));
  if (groups.length < fields.length) return nowhere(of, context);

  const wide = withoutFilters(scope, fields);
  const planned = context.plan(of, { scope: wide });
  const years = offset === 'first' && !period ? planner.cells({ ...wide, groups }) : undefined;
  const perYear = period?.perYear ?? 1;
  return like(planned, (cells) => {
    const known = years?.().key(groups[0]!);
    const firstYear = known?.dictionary[known.sorted[0] ?? 0];
    return readMoved(planned, cells, groups, ([inYear = null, inPeriod = 1]) => {
      if (inYear === null || inPeriod === null) return undefined;
      if (offset === 'first') return [firstYear ?? inYear, 1];
      const index = Number(inYear) * perYear + Number(inPeriod) - 1 + offset;
      const movedYear = Math.floor(index / perYear);
      return [movedYear, index - movedYear * perYear + 1];
    });
  });
}

/** Plans a measure at another member of the same set. The ends of a set stand in past them. */
export function planSetShift({ of, field, offset }: NodeOf<'setShift'>, context: Context): Planned {
  const isOfSets = (group: BoundGroup): boolean => group.sets !== undefined;
  const member = groupsOn(context.planner.scope, field).find(isOfSets);
  if (!member) {
    return unmet(
      context,
      `compares within sets of ${quote(field)}. Group by { field: ${quote(field)}, as, sets }.`,
    );
  }
  const groups = context.scope.groups.filter((group) => group.sets === member.sets);
  if (groups.length < 2) return nowhere(of, context);
  const planned = context.plan(of, { scope: withoutFilters(context.scope, [field]) });
  return like(planned, (cells) =>
    readMoved(planned, cells, groups, ([set = null, value = null]) => {
      const members = member.sets?.get(set) ?? [];
      const position = offset === 'first' ? 0 : members.indexOf(value) + offset;
      return [set, members[Math.max(0, Math.min(position, members.length - 1))] ?? null];
    }),
  );
}
