import type { NodeOf } from '../../../language/measure/node';
import type { Value } from '../../../language/value/value';
import { coverageOf, replaceCoverage } from '../../coverage/coverage';
import {
  union,
  complement,
  intersect,
  ALL_VALUES,
  startOfSet,
  isSameSet,
  type Intervals,
} from '../../coverage/intervals';
import { boundsOfCell, type TimeLevel } from '../../coverage/time-levels';
import { unpinned, type Scope, type BoundFilter } from '../../scope';
import {
  withChanges,
  withReader,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';
import { withSameOther, otherGroupsUnder } from '../common/same-other';
import { readByVariant, type Variant, type ChooseVariants } from '../common/variants';
import { planShifted } from '../shift/read-shifted';
import { moveMember, move, type TimeShift } from './period-shift';
import { addUnmatchedCells } from './unmatched-cells';

/** What one cell must read. */
interface Target {
  /** The cell's instants after the move, for each part of the coverage. */
  readonly byPart: readonly Intervals[];
  /** The bucket in which the cell's moved members are read. */
  readonly bucket: Intervals;
}

/**
 * Plans a measure at each cell's instants, moved by an offset. Most cells read their moved bucket
 * under the moved filter, all from one scope. Where those two meet in other instants than the cell's
 * own, as for a week that straddles two months, the cell reads under a corrected filter.
 */
export function planShiftedCells(
  node: NodeOf<'timeOffset'>,
  shift: TimeShift,
  context: MeasureContext,
): PlannedMeasure {
  const { levels, aligned } = shift;
  const groups = levels.map(({ group }) => group);
  // An "Other" takes its top members along, which needs each parent to move onto one of its own.
  const needsSameOther = aligned.length < levels.length || mergesParents(shift, context);
  return withSameOther(context, needsSameOther ? groups : [], (inner) =>
    planCells(node, shift, inner),
  );
}

function planCells(
  node: NodeOf<'timeOffset'>,
  shift: TimeShift,
  outer: MeasureContext,
): PlannedMeasure {
  const { coverage, period, levels, aligned, offset } = shift;
  const { planner, scope } = outer;
  const { calendar } = planner.runtime;
  const context = withChanges(outer, {
    shiftFilters: (filters) => shiftOwnFilters(filters, shift, outer),
    windowCells: undefined,
  });
  const selected = coverage.parts.map(({ intervals }) => intersect(intervals, period));
  const moved = selected.map((intervals) => move(intervals, shift, calendar));

  const scopeWith = (filters: readonly BoundFilter[], kept: readonly TimeLevel[]): Scope => {
    const dropped = levels.filter((level) => !kept.includes(level)).map(({ group }) => group);
    const groups = scope.groups.filter((group) => !dropped.includes(group));
    return unpinned({ ...scope, groups, filters }, levels.length > 0 ? [coverage.field.name] : []);
  };
  const moveMembers = (members: readonly Value[], of: readonly TimeLevel[]): number[] =>
    of.map((level, i) => moveMember(Number(members[i]), level, shift, calendar));
  const planUnder = (filters: readonly BoundFilter[], kept: readonly TimeLevel[]): PlannedMeasure =>
    planShifted(
      node.of,
      context,
      scopeWith(filters, kept),
      kept.map(({ group }) => group),
      (members) => (members.includes(null) ? undefined : moveMembers(members, kept)),
    );

  const isUnlimited = coverage.filters.length === 0 && isSameSet(period, ALL_VALUES);
  // Keeping the filters as they are written lets the measure share the scan of its plain twin.
  const isUnchanged =
    offset.count === 0 && isSameSet(period, ALL_VALUES) && (levels.length > 0 || !coverage.hasNull);
  const usualFilters =
    isUnlimited || isUnchanged ? scope.filters : replaceCoverage(coverage, moved);
  const planned = planUnder(usualFilters, aligned);
  if (offset.count !== 0) addUnmatchedCells(node, scopeWith(usualFilters, aligned), shift, outer);
  // Classifying cells takes several calendar calls each, which matters for unbucketed times.
  const isAlwaysUsual =
    levels.length === 0 || (isUnlimited && levels.length === 1 && !levels[0]!.group.column.bucket);
  if (isAlwaysUsual) return planned;

  const targetOf = (members: readonly Value[]): Target => {
    const bounds = boundsOfCell(levels, members);
    const alignedMembers = aligned.map((level) => members[levels.indexOf(level)]!);
    return {
      byPart: selected.map((intervals) => move(intersect(intervals, bounds), shift, calendar)),
      bucket:
        bounds.length === 0 ? [] : boundsOfCell(aligned, moveMembers(alignedMembers, aligned)),
    };
  };
  const variantOf = (byPart: readonly Intervals[], kept: readonly TimeLevel[]): Variant => ({
    key: `${kept.length} ${byPart.join(';')}`,
    plan: () => planUnder(replaceCoverage(coverage, byPart), kept),
  });
  const usual: Variant = { key: '', plan: () => planned };

  const choose: ChooseVariants = (combinations) => {
    const targets = combinations.map(targetOf);
    const isUnder = ({ byPart, bucket }: Target, sets: readonly Intervals[]): boolean =>
      byPart.every((own, i) => isSameSet(own, intersect(sets[i]!, bucket)));
    const variants = new Map<Target, Variant>();
    const irregular: Target[] = [];
    for (const target of targets.filter(({ byPart }) => byPart.some((own) => own.length > 0))) {
      if (isUnder(target, moved)) variants.set(target, usual);
      else if (isUnder(target, target.byPart)) irregular.push(target);
      // The cell lands on several buckets, so it is read without any.
      else variants.set(target, variantOf(target.byPart, []));
    }
    for (const batch of inSeparateBuckets(irregular)) {
      const variant = variantOf(corrected(moved, batch), aligned);
      for (const target of batch) variants.set(target, variant);
    }
    return targets.map((target) => variants.get(target));
  };
  return withReader(
    planned,
    readByVariant(
      planner,
      levels.map(({ group }) => group),
      choose,
      usual,
    ),
  );
}

/** Splits targets into as few batches as possible, in each of which no two share a bucket. */
function inSeparateBuckets(targets: readonly Target[]): Target[][] {
  const batches: Target[][] = [];
  const counts = new Map<number, number>();
  for (const target of targets) {
    const start = startOfSet(target.bucket);
    const position = counts.get(start) ?? 0;
    counts.set(start, position + 1);
    (batches[position] ??= []).push(target);
  }
  return batches;
}

/** The moved filter, with what it selects in each target's bucket replaced by that target. */
function corrected(moved: readonly Intervals[], targets: readonly Target[]): Intervals[] {
  const elsewhere = complement(union(targets.flatMap(({ bucket }) => bucket)));
  return moved.map((intervals, i) =>
    union([...intersect(intervals, elsewhere), ...targets.flatMap(({ byPart }) => byPart[i]!)]),
  );
}

/** Moves the filters of a measure that `hoistFilters` could not reach, as inside a window. */
function shiftOwnFilters(
  filters: readonly BoundFilter[],
  shift: TimeShift,
  context: MeasureContext,
): readonly BoundFilter[] {
  const own = coverageOf(context.shiftFilters?.(filters) ?? filters, shift.coverage.field, 'YEAR');
  if (own.filters.length === 0) return own.otherFilters;
  const { calendar } = context.planner.runtime;
  return replaceCoverage(
    own,
    own.parts.map(({ intervals }) => move(intervals, shift, calendar)),
  );
}

/** Whether two parents of an "Other" move onto one, as 30 and 31 March do onto 29 February. */
function mergesParents(shift: TimeShift, { scope, planner }: MeasureContext): boolean {
  return shift.aligned.some((level) =>
    otherGroupsUnder([level.group], scope).some(({ excludedTop }) => {
      const members = new Set(excludedTop!.kept.key(level.group).toArray());
      const moved = Array.from(members, (member) =>
        member === null ? null : moveMember(Number(member), level, shift, planner.runtime.calendar),
      );
      return new Set(moved).size < members.size;
    }),
  );
}
