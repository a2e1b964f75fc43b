import { ImkitError, quote } from '../language/error';
import type { MeasureNode, NodeOf } from '../language/measure/node';
import { slicingLevels } from '../model/hierarchy';
import type { Runtime } from '../model/runtime';
import type { Source } from '../model/source';
import {
  planAggregate,
  planFiltered,
  planCustomAggregate,
  planSql,
  planSumProduct,
} from './measures/aggregate/aggregate';
import { planPer, planArgExtreme } from './measures/aggregate/per';
import { planArithmetic, planConstant, planMapped, planCompared } from './measures/calculations';
import type { MeasureContext, PlannedMeasure } from './measures/common/planned-measure';
import { planCustom } from './measures/custom';
import { planOnBranch } from './measures/on-branch';
import { planOrElse } from './measures/or-else';
import { planBenchmark, planRateBase } from './measures/rate-and-benchmark';
import { planMember, planNamed, planLastUpdate, planContext } from './measures/references';
import { planSetShift, planPeriodShift } from './measures/shift/period-and-set-shift';
import { planShift } from './measures/shift/shift';
import { planLookup, planStoreLookup } from './measures/store-lookup';
import { planMasked, planSwitch } from './measures/switch';
import { planTimeOffset } from './measures/time/time-offset';
import { planParent, planTotal } from './measures/totals';
import { planWindow } from './measures/window/window';
import { Planner } from './planner';
import type { Scope } from './scope';
import { slicesOf } from './slicing';

type MeasureKind = MeasureNode['kind'];

/** The function that plans each kind of measure. The compiler checks that no kind is missing. */
const PLANNERS: {
  [Kind in MeasureKind]: (node: NodeOf<Kind>, context: MeasureContext) => PlannedMeasure;
} = {
  aggregate: planAggregate,
  sql: planSql,
  constant: planConstant,
  named: planNamed,
  member: planMember,
  filtered: planFiltered,
  orElse: planOrElse,
  arithmetic: planArithmetic,
  mapped: planMapped,
  compared: planCompared,
  timeOffset: planTimeOffset,
  periodShift: planPeriodShift,
  setShift: planSetShift,
  parent: planParent,
  rateBase: planRateBase,
  benchmark: planBenchmark,
  onBranch: planOnBranch,
  context: planContext,
  lastUpdate: planLastUpdate,
  sumProduct: planSumProduct,
  customAggregate: planCustomAggregate,
  switch: planSwitch,
  argExtreme: planArgExtreme,
  per: planPer,
  masked: planMasked,
  window: planWindow,
  shift: planShift,
  total: planTotal,
  lookup: planLookup,
  storeLookup: planStoreLookup,
  custom: planCustom,
};

/** A planner for a query on a source, whose scope is the query's groups and filters. */
export function createPlanner(source: Source, scope: Scope, runtime: Runtime): Planner {
  // A subquery has chosen its slices already, so the query on its output may aggregate across them.
  const slicedFields = typeof source.table === 'string' ? slicingLevels(source) : [];
  return new Planner({
    source,
    scope,
    runtime,
    planMeasure,
    slicesOf,
    slicedFields,
    warnings: new Set(),
  });
}

/** Validates a measure in a scope, and requests the aggregates that it needs. */
export function planMeasure(
  node: MeasureNode,
  errorSubject: string,
  planner: Planner,
  scope: Scope = planner.scope,
): PlannedMeasure {
  return planTopLevel(node, { errorSubject, planner, scope, enclosingMeasures: [] });
}

/** Validates one of a source's named measures, without a query. */
export function checkMeasure(name: string, source: Source, runtime: Runtime): PlannedMeasure {
  const errorSubject = `The measure ${quote(name)} of source ${quote(source.name)}`;
  return checkWithoutQuery({ kind: 'named', name }, errorSubject, source, runtime);
}

/** Validates the measure in a field's `bucket` option, without a query. */
export function checkBucket(
  name: string,
  node: MeasureNode,
  source: Source,
  runtime: Runtime,
): void {
  checkWithoutQuery(
    node,
    `The field ${quote(name)} of source ${quote(source.name)}`,
    source,
    runtime,
  );
}

function checkWithoutQuery(
  node: MeasureNode,
  errorSubject: string,
  source: Source,
  runtime: Runtime,
): PlannedMeasure {
  const scope = { groups: [], filters: [] };
  const planner = createPlanner(source, scope, runtime);
  return planTopLevel(node, {
    errorSubject,
    planner,
    scope,
    enclosingMeasures: [],
    isModelCheck: true,
  });
}

/** Plans a top-level measure, and adds its name to errors from field and filter validation. */
function planTopLevel(node: MeasureNode, context: Omit<MeasureContext, 'plan'>): PlannedMeasure {
  try {
    return plan(node, context);
  } catch (cause) {
    if (!(cause instanceof ImkitError) || cause.message.startsWith(context.errorSubject))
      throw cause;
    throw new ImkitError(cause.code, `${context.errorSubject} cannot apply. ${cause.message}`, {
      cause,
    });
  }
}

function plan<Kind extends MeasureKind>(
  node: NodeOf<Kind> & { kind: Kind },
  context: Omit<MeasureContext, 'plan'>,
): PlannedMeasure {
  return PLANNERS[node.kind](node, {
    ...context,
    plan: (part, changes) => plan(part, { ...context, ...changes }),
  });
}
