import { quote } from '../../language/error';
import type { MeasureNode, NodeOf } from '../../language/measure/node';
import { fieldOf } from '../../model/source';
import { allRows } from '../../scan/columns/select-rows';
import { sortRows } from '../../scan/columns/sort-rows';
import type { BoundGroup } from '../bind-group';
import { groupsOn, withoutFilters, type Scope } from '../scope';
import { like, nowhere, refuse, unmet, type Context, type Planned } from './planned';
import { planMoved, readMoved, remaindersBelow } from './read-moved';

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
  if (offset === 'first' && !period) return planFirstYear(of, groups[0]!, wide, context);
  const perYear = period?.perYear ?? 1;
  return planMoved(of, context, wide, groups, ([inYear = null, inPeriod = 1]) => {
    if (inYear === null || inPeriod === null) return undefined;
    if (offset === 'first') return [inYear, 1];
    const index = Number(inYear) * perYear + Number(inPeriod) - 1 + offset;
    const movedYear = Math.floor(index / perYear);
    return [movedYear, index - movedYear * perYear + 1];
  });
}

function planFirstYear(of: MeasureNode, year: BoundGroup, scope: Scope, context: Context): Planned {
  // The year is known only after the scans, too late for an "Other" to take its members there.
  if (remaindersBelow([year], scope).length > 0) return nowhere(of, context);
  const planned = context.plan(of, { scope });
  const years = context.planner.cells({ ...scope, groups: [year] });
  return like(planned, (cells) => {
    const column = years().key(year);
    const first = column.valueAt(sortRows(allRows(column.length), [{ column }])[0] ?? 0);
    return readMoved(planned, cells, [year], ([own]) => (own === null ? undefined : [first]));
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
  const wide = withoutFilters(context.scope, [field]);
  return planMoved(of, context, wide, groups, ([set = null, value = null]) => {
    const members = member.sets?.get(set) ?? [];
    const position = offset === 'first' ? 0 : members.indexOf(value) + offset;
    return [set, members[Math.max(0, Math.min(position, members.length - 1))] ?? null];
  });
}
