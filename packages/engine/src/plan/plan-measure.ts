import { ImkitError, quote } from '../language/error';
import type { MeasureNode, NodeOf } from '../language/measure/node';
import { Planner } from './planner';
import type { Scope } from './scope';
import type { Source } from '../model/source';
import type { Runtime } from '../model/runtime';
import { planAggregate, planFiltered } from './measures/aggregate';
import { planArithmetic, planConstant, planMapped } from './measures/cell-wise';
import { planMember, planNamed } from './measures/model';
import { planPer } from './measures/per';
import { PLAN, type PlanKind } from './measures/plan-with';
import type { Context, Planned } from './measures/planned';
import { planShift } from './measures/shift';
import { planMasked } from './measures/switch';
import { planParent, planTotal } from './measures/totals';

/** The kinds that the engine, or a method of any measure, builds. The others come by `planWith`. */
const PLANS: { [Kind in MeasureNode['kind']]?: PlanKind<NodeOf<Kind>> } = {
  aggregate: planAggregate,
  filtered: planFiltered,
  constant: planConstant,
  arithmetic: planArithmetic,
  mapped: planMapped,
  named: planNamed,
  member: planMember,
  parent: planParent,
  total: planTotal,
  masked: planMasked,
  per: planPer,
  shift: planShift,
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
  const planKind = (PLAN in node ? node[PLAN] : PLANS[node.kind]) as PlanKind;
  return planKind(node, {
    ...place,
    plan: (part, changes) => plan(part, { ...place, ...changes }),
  });
}
