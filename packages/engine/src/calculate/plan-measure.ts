import { ImkitError } from '../error';
import type { MeasureNode, NodeOf } from '../measure/node';
import type { Planner } from '../plan/planner';
import type { Scope } from '../plan/scope';
import { planAggregate, planFiltered, planSql } from './aggregate';
import { planArithmetic, planCompared, planConstant, planMapped } from './cell-wise';
import { planMember, planNamed } from './model';
import { planBenchmark, planRateBase } from './peers';
import type { Context, Planned } from './planned';
import { planPeriodShift, planSetShift } from './sequence-shift';
import { planTimeOffset } from './time-offset';
import { planParent } from './totals';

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
};

/** Checks a measure in a scope, and requests the aggregates that it needs. */
export function planMeasure(
  node: MeasureNode,
  owner: string,
  planner: Planner,
  scope: Scope = planner.scope,
): Planned {
  try {
    return plan(node, { owner, planner, scope, within: [] });
  } catch (cause) {
    // Fields and filters are checked by code that does not know which measure they are part of.
    if (!(cause instanceof ImkitError) || cause.message.startsWith(owner)) throw cause;
    throw new ImkitError(cause.code, `${owner} cannot apply. ${cause.message}`, { cause });
  }
}

function plan(node: MeasureNode, place: Omit<Context, 'plan'>): Planned {
  const planKind = PLANS[node.kind] as (node: MeasureNode, context: Context) => Planned;
  return planKind(node, {
    ...place,
    plan: (part, changes) => plan(part, { ...place, ...changes }),
  });
}
