import { quote } from '../../../language/error';
import type { NodeOf } from '../../../language/measure/node';
import { nodesOf } from '../../../language/measure/walk-node';
import { calendarOf } from '../../../language/time/calendar';
import { startOf, shiftsWholeBuckets, startOfNext } from '../../../language/time/granularity';
import { toWallClock } from '../../../language/time/zone';
import { isTime } from '../../../language/value/value';
import { fieldOf, type Field } from '../../../model/source';
import { testsOf } from '../../../scan/walk';
import { Cells } from '../../cells';
import { filterOn, coverageOf, type Coverage } from '../../coverage/coverage';
import {
  intersect,
  ALL_VALUES,
  startOfSet,
  endOfSet,
  type Intervals,
  type Interval,
} from '../../coverage/intervals';
import { isPartOfYear, timeLevelsOf } from '../../coverage/time-levels';
import { nextValue } from '../../coverage/value-set';
import type { Scope } from '../../scope';
import {
  planNullWithScans,
  warn,
  refuse,
  planNull,
  withReader,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';
import { readByVariant } from '../common/variants';
import { alignOffset } from './align-offset';
import { hoistFilters } from './hoist-filters';
import { hasOwnPeriod } from './own-period';
import { planShiftedCells } from './shifted-cells';

/** Plans a measure in another period: each cell reads the instants that it covers, moved by the offset. */
export function planTimeOffset(
  node: NodeOf<'timeOffset'>,
  context: MeasureContext,
): PlannedMeasure {
  const { of } = node;
  const { planner, scope } = context;
  const field = fieldOf(planner.source, node.using, 'datetime');
  // Planning reports a cycle of named measures, which the searches below would follow for ever.
  if (nodesOf(of).some(({ kind }) => kind === 'named')) planNull(of, context);
  const hoisted = hoistFilters(node, field, planner.source);
  if (hoisted !== node) return { ...context.plan(hoisted), format: planNull(of, context).format };

  const levels = timeLevelsOf(scope.groups, field);
  const alignment = alignOffset(node.offset, field, levels, context);
  const coverage = coverageOf(scope.filters, field, isWholeYears(node) ? 'YEAR' : 'MONTH');
  const problem = recurringPartProblem(node, coverage, scope);
  if (problem) warn(context, problem);
  if (!alignment || problem) {
    if (!problem && timeLevelsOf(planner.scope.groups, field).length === levels.length) {
      warn(
        context,
        `has no value, because the offset is no whole number of the query's periods. Group by ${quote(field.name)} itself.`,
      );
    }
    return planNull(of, context);
  }

  // With neither a group nor an end, the period would be compared with one that contains it.
  const endsAtPresent = node.likeForLike && startOfSet(coverage.intervals) > -Infinity;
  const hasEnd = endOfSet(coverage.intervals) < Infinity || endsAtPresent;
  if (levels.length === 0 && !hasEnd && !hasOwnPeriod(of, field, planner)) {
    if (planner.slicedFields.includes(field.name)) return planAtSnapshot(node, coverage, context);
    if (coverage.filters.length > 0 && timeLevelsOf(planner.scope.groups, field).length === 0) {
      warn(
        context,
        `has no value, because the filter on ${quote(field.name)} has no end. Filter by a period, or group by that field.`,
      );
    }
    return planNullWithScans(of, context);
  }
  const period = intersect(
    limitOfYearList(node, coverage, context),
    limitOfPresent(node, field, context),
  );
  return planShiftedCells(node, { coverage, period, levels, ...alignment }, context);
}

function isWholeYears({ offset }: NodeOf<'timeOffset'>): boolean {
  return shiftsWholeBuckets(offset.count, offset.unit, 'YEAR');
}

/** A month number with no year names no period, so it can only stay, as it does over whole years. */
function recurringPartProblem(
  node: NodeOf<'timeOffset'>,
  { field, otherFilters }: Coverage,
  { groups }: Scope,
): string | undefined {
  if (node.offset.count === 0 || isWholeYears(node)) return undefined;
  const expressions = [
    ...groups.map(({ expression }) => expression),
    ...otherFilters.flatMap(({ condition }) => testsOf(condition).map((test) => test.of)),
  ];
  if (!expressions.some((expression) => isPartOfYear(expression, field))) return undefined;
  return `has no value, because a month, quarter or week number moves only by whole years. Filter and group by ${quote(field.name)} itself, with a granularity.`;
}

/** Where a list of integer years stands for its earliest, that year. Otherwise no limit. */
function limitOfYearList(
  { years }: NodeOf<'timeOffset'>,
  { field, filters, intervals }: Coverage,
  context: MeasureContext,
): Intervals {
  const { planner, scope } = context;
  const isList =
    field.type === 'integer' && filters.some(({ condition }) => condition.kind === 'in');
  const isGrouped = timeLevelsOf([...planner.scope.groups, ...scope.groups], field).length > 0;
  const first = startOfSet(intervals);
  const hasSeveral = endOfSet(intervals) > first + 1;
  if (
    !isList ||
    !hasSeveral ||
    isGrouped ||
    years === 'all' ||
    planner.slicedFields.includes(field.name)
  )
    return ALL_VALUES;
  warn(
    context,
    `compares only ${first}, the earliest of the selected years. Give it years: 'all' to compare them all.`,
  );
  return [[first, first + 1]];
}

/** With `likeForLike`, all time up to the end of the present day, or minute. Otherwise no limit. */
function limitOfPresent(
  { likeForLike }: NodeOf<'timeOffset'>,
  { name, type }: Field,
  context: MeasureContext,
): Intervals {
  if (!likeForLike) return ALL_VALUES;
  if (!isTime(type))
    refuse(
      context,
      `cannot cut the years of ${quote(name)} at the present. Use a time field with likeForLike.`,
    );
  const { calendar } = context.planner.runtime;
  const now =
    type === 'timestamp' ? calendar.now() : toWallClock(calendar.now(), calendar.timeZone);
  return [
    [-Infinity, startOfNext(now, type === 'date' ? 'DAY' : 'MINUTE', calendarOf(type, calendar))],
  ];
}

/** With no period, a snapshot measure takes that of the snapshot which it shows, such as its month. */
function planAtSnapshot(
  node: NodeOf<'timeOffset'>,
  { field, filters }: Coverage,
  context: MeasureContext,
): PlannedMeasure {
  const { planner, scope } = context;
  const snapshot = planner.aggregate(
    { groups: [], filters },
    { aggregation: 'max', of: field.expression },
  );
  const calendar = calendarOf(field.type, planner.runtime.calendar);
  const readsLast = [...planner.source.hierarchies.values()].some(
    ({ levels, slicing }) => levels[0] === field.name && slicing === 'last',
  );
  const periodOf = (time: number): Interval => {
    const next = nextValue(time, field.type);
    if (field.type === 'integer') return [time, next];
    const { unit } = node.offset;
    return readsLast
      ? [startOf(time, unit, calendar), next]
      : [time, startOfNext(time, unit, calendar)];
  };
  const read = readByVariant(planner, [], () => {
    const [time = null] = snapshot.read(Cells.of(1, [], []));
    if (time === null) return [];
    const inPeriod = [...scope.filters, filterOn(field, [periodOf(Number(time))])];
    return [
      { key: '', plan: () => context.plan(node, { scope: { ...scope, filters: inPeriod } }) },
    ];
  });
  return withReader(planNull(node.of, context), read);
}
