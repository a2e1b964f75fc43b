import { quote } from '../../../language/error';
import type { MeasureNode, NodeOf } from '../../../language/measure/node';
import { fieldOf } from '../../../model/source';
import { allRows } from '../../../scan/columns/select-rows';
import { sortRows } from '../../../scan/columns/sort-rows';
import type { BoundGroup } from '../../bind-group';
import { groupsOn, withoutFilters, type Scope } from '../../scope';
import {
  withReader,
  planNull,
  refuse,
  refuseInQuery,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';
import { planShifted, readShifted, otherGroupsDependingOn } from './read-shifted';

/** Plans a measure in another period, where years and periods are stored in integer fields. */
export function planPeriodShift(
  { of, year, period, offset }: NodeOf<'periodShift'>,
  context: MeasureContext,
): PlannedMeasure {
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
      return refuseInQuery(
        context,
        `compares periods by ${quote(name)}. Add that field to groupBy.`,
      );
    }
  }
  const groups = fields.flatMap((name) => groupsOn(scope, name).slice(0, 1));
  if (groups.length < fields.length) return planNull(of, context);

  const unfiltered = withoutFilters(scope, fields);
  if (offset === 'first' && !period) return planFirstYear(of, groups[0]!, unfiltered, context);
  const perYear = period?.perYear ?? 1;
  return planShifted(of, context, unfiltered, groups, ([inYear = null, inPeriod = 1]) => {
    if (inYear === null || inPeriod === null) return undefined;
    if (offset === 'first') return [inYear, 1];
    const index = Number(inYear) * perYear + Number(inPeriod) - 1 + offset;
    const movedYear = Math.floor(index / perYear);
    return [movedYear, index - movedYear * perYear + 1];
  });
}

function planFirstYear(
  of: MeasureNode,
  year: BoundGroup,
  scope: Scope,
  context: MeasureContext,
): PlannedMeasure {
  // The first year is known only after the fetch, too late to shift an "Other" group's top members.
  if (otherGroupsDependingOn([year], scope).length > 0) return planNull(of, context);
  const planned = context.plan(of, { scope });
  const years = context.planner.cells({ ...scope, groups: [year] });
  return withReader(planned, (cells) => {
    const column = years().key(year);
    const first = column.valueAt(sortRows(allRows(column.length), [{ column }])[0] ?? 0);
    return readShifted(planned, cells, [year], ([member]) =>
      member === null ? undefined : [first],
    );
  });
}

/** Plans a measure at another member of the same set. The offset is clamped to the set's ends. */
export function planSetShift(
  { of, field, offset }: NodeOf<'setShift'>,
  context: MeasureContext,
): PlannedMeasure {
  const isOfSets = (group: BoundGroup): boolean => group.sets !== undefined;
  const member = groupsOn(context.planner.scope, field).find(isOfSets);
  if (!member) {
    return refuseInQuery(
      context,
      `compares within sets of ${quote(field)}. Group by { field: ${quote(field)}, as, sets }.`,
    );
  }
  const groups = context.scope.groups.filter((group) => group.sets === member.sets);
  if (groups.length < 2) return planNull(of, context);
  const unfiltered = withoutFilters(context.scope, [field]);
  return planShifted(of, context, unfiltered, groups, ([set = null, value = null]) => {
    const members = member.sets?.get(set) ?? [];
    const position = offset === 'first' ? 0 : members.indexOf(value) + offset;
    return [set, members[Math.max(0, Math.min(position, members.length - 1))] ?? null];
  });
}
