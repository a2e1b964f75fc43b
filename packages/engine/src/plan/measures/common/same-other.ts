import type { Value } from '../../../language/value/value';
import { allRows } from '../../../scan/columns/select-rows';
import { keyOf } from '../../../scan/walk';
import type { BoundGroup, TopMembers } from '../../bind-group';
import { otherGroupOf } from '../../members-condition';
import type { Scope } from '../../scope';
import {
  warn,
  withReader,
  withChanges,
  dryRun,
  type PlannedMeasure,
  type MeasureContext,
} from './planned-measure';
import { readByVariant, type Variant } from './variants';

/** Each different set of top members costs a scan, so their number is bounded. */
const MAX_TOP_SETS = 100;

/**
 * Plans a measure that reads across the members of `parents`, such as a running total. Under each
 * parent an "Other" excludes different top members, so each cell is planned with an "Other" that
 * excludes its own top members under every parent.
 */
export function withSameOther(
  context: MeasureContext,
  parents: readonly BoundGroup[],
  plan: (context: MeasureContext) => PlannedMeasure,
): PlannedMeasure {
  const { scope, planner } = context;
  const others = otherGroupsUnder(parents, scope);
  if (others.length === 0) return plan(context);
  const withoutOthers = {
    ...scope,
    groups: scope.groups.filter((group) => !others.includes(group)),
  };
  const { type, format } = plan(
    withChanges(context, { scope: withoutOthers, planner: dryRun(planner) }),
  );

  const variantAt = (members: readonly Value[]): Variant => {
    const fixed = others.map((other) => otherAt(other.excludedTop!, parents, members));
    return {
      key: fixed.map(({ expression }) => keyOf(expression)).join(),
      plan() {
        const groups = scope.groups.map((group) => fixed[others.indexOf(group)] ?? group);
        const planned = plan(withChanges(context, { scope: { ...scope, groups } }));
        return withReader(planned, (cells) =>
          planned.read(
            fixed.reduce((keyed, group, i) => keyed.with(group, cells.key(others[i]!)), cells),
          ),
        );
      },
    };
  };
  const read = readByVariant(planner, parents, (combinations) => {
    const variants = combinations.map(variantAt);
    if (new Set(variants.map(({ key }) => key)).size <= MAX_TOP_SETS) return variants;
    warn(
      context,
      `has no value for "Other", which leaves out more than ${MAX_TOP_SETS} different sets of members. Put the top N first, or in pivotBy.`,
    );
    return [];
  });
  return { type, format, read };
}

/** The scope's "Other" groups whose excluded members vary with one of `parents`. */
export function otherGroupsUnder(parents: readonly BoundGroup[], scope: Scope): BoundGroup[] {
  return scope.groups.filter(({ excludedTop }) =>
    excludedTop?.groups.slice(0, -1).some((group) => parents.includes(group)),
  );
}

/** The "Other" that excludes the top members under one combination of the parents' members. */
function otherAt(
  { groups, kept }: TopMembers,
  parents: readonly BoundGroup[],
  members: readonly Value[],
): BoundGroup {
  const remaining = groups.filter((group) => !parents.includes(group));
  const isUnderMembers = (cell: number): boolean =>
    parents.every(
      (parent, i) => !groups.includes(parent) || kept.key(parent).valueAt(cell) === members[i],
    );
  const own = kept.take(allRows(kept.count).filter(isUnderMembers));
  return otherGroupOf({ groups: remaining, kept: own.distinct(remaining) });
}
