import type { MeasureNode, NodeOf } from '../measure/node';
import { Planner } from '../plan/planner';
import { ImkitError, quote } from '../error';
import type { Source } from '../source/source';
import type { Runtime } from '../task/runtime';
import type { Scope } from '../plan/scope';
import { planAggregate, planFiltered, planFolded, planSql, planSumProduct } from './aggregate';
import { planArithmetic, planCompared, planConstant, planMapped } from './cell-wise';
import { planCustom } from './custom';
import { planContext, planLastUpdate, planMember, planNamed } from './model';
import { planArgExtreme, planPer } from './per';
import { planMasked, planSwitch } from './switch';
import { planShift } from './shift';
import { planLookup, planStoreLookup } from './store-lookup';
import { planWindow } from './window';
import { planBenchmark, planRateBase } from './peers';
import type { Context, Planned } from './planned';
import { planPeriodShift, planSetShift } from './sequence-shift';
import { planTimeOffset } from './time-offset';
import { planParent, planTotal } from './totals';

type Kind = MeasureNode['kind'];

const PLANS: { [K in Kind]: (node: NodeOf<K>, context: Context) => Planned } = {
  aggregate: planAggregate,
  sql: planSql,
  filtered: planFiltered,
  constant: planConstant,
  arithmetic: planArithmetic,
  compared: planCompared,
  mapped: planMapped,
  named: planNamed,
  member: planMember,
  timeOffset: planTimeOffset,
  periodShift: planPeriodShift,
  setShift: planSetShift,
  parent: planParent,
  rateBase: planRateBase,
  benchmark: planBenchmark,
  context: planContext,
  lastUpdate: planLastUpdate,
  sumProduct: planSumProduct,
  folded: planFolded,
  switch: planSwitch,
  masked: planMasked,
  argExtreme: planArgExtreme,
  per: planPer,
  window: planWindow,
  shift: planShift,
  total: planTotal,
  lookup: planLookup,
  storeLookup: planStoreLookup,
  custom: planCustom,
};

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
  const planner = new Planner(source, scope, runtime);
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

function plan(node: MeasureNode, place: Omit<Context, 'plan'>): Planned {
  const planKind = PLANS[node.kind] as (node: MeasureNode, context: Context) => Planned;
  return planKind(node, {
    ...place,
    plan: (part, changes) => plan(part, { ...place, ...changes }),
  });
}
