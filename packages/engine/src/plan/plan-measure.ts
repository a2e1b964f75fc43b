import { ImkitError, quote } from '../language/error';
import type { MeasureNode, NodeOf } from '../language/measure/node';
import type { Runtime } from '../model/runtime';
import type { Source } from '../model/source';
import {
  planAggregate,
  planFiltered,
  planFolded,
  planSql,
  planSumProduct,
} from './measures/aggregate';
import { planArithmetic, planConstant, planMapped, planCompared } from './measures/cell-wise';
import { planCustom } from './measures/custom';
import { planMember, planNamed, planLastUpdate, planContext } from './measures/model';
import { planOnBranch } from './measures/on-branch';
import { planBenchmark, planRateBase } from './measures/peers';
import { planPer, planArgExtreme } from './measures/per';
import type { Context, Planned } from './measures/planned';
import { planSetShift, planPeriodShift } from './measures/sequence-shift';
import { planShift } from './measures/shift';
import { planLookup, planStoreLookup } from './measures/store-lookup';
import { planMasked, planSwitch } from './measures/switch';
import { planTimeOffset } from './measures/time-offset';
import { planParent, planTotal } from './measures/totals';
import { planWindow } from './measures/window/window';
import { Planner } from './planner';
import type { Scope } from './scope';

type MeasureKind = MeasureNode['kind'];

/** The function that plans each kind of measure. The compiler checks that no kind is missing. */
const PLANNERS: { [Kind in MeasureKind]: (node: NodeOf<Kind>, context: Context) => Planned } = {
  aggregate: planAggregate,
  sql: planSql,
  constant: planConstant,
  named: planNamed,
  member: planMember,
  filtered: planFiltered,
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
  folded: planFolded,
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

/** A planner for a query on a source, in the scope of that query's groups and filters. */
export function createPlanner(source: Source, scope: Scope, runtime: Runtime): Planner {
  return new Planner({ source, scope, runtime, planMeasure });
}

/** Checks a measure in a scope, and requests the aggregates that it needs. */
export function planMeasure(
  node: MeasureNode,
  owner: string,
  planner: Planner,
  scope: Scope = planner.scope,
): Planned {
  return planWhole(node, { owner, planner, scope, within: [] });
}

/** Checks one of a source's own measures, apart from any query. */
export function checkMeasure(name: string, source: Source, runtime: Runtime): Planned {
  const owner = `The measure ${quote(name)} of source ${quote(source.name)}`;
  return checkAlone({ kind: 'named', name }, owner, source, runtime);
}

/** Checks the measure that puts rows into the buckets of a field, apart from any query. */
export function checkBucket(
  name: string,
  node: MeasureNode,
  source: Source,
  runtime: Runtime,
): void {
  checkAlone(node, `The field ${quote(name)} of source ${quote(source.name)}`, source, runtime);
}

function checkAlone(node: MeasureNode, owner: string, source: Source, runtime: Runtime): Planned {
  const scope = { groups: [], filters: [] };
  const planner = createPlanner(source, scope, runtime);
  return planWhole(node, { owner, planner, scope, within: [], isModelCheck: true });
}

/** Fields and filters are checked by code that does not know which measure they are part of. */
function planWhole(node: MeasureNode, place: Omit<Context, 'plan'>): Planned {
  try {
    return plan(node, place);
  } catch (cause) {
    if (!(cause instanceof ImkitError) || cause.message.startsWith(place.owner)) throw cause;
    throw new ImkitError(cause.code, `${place.owner} cannot apply. ${cause.message}`, { cause });
  }
}

function plan<Kind extends MeasureKind>(
  node: NodeOf<Kind> & { kind: Kind },
  place: Omit<Context, 'plan'>,
): Planned {
  return PLANNERS[node.kind](node, {
    ...place,
    plan: (part, changes) => plan(part, { ...place, ...changes }),
  });
}
