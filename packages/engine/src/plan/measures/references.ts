import { didYouMean, quote } from '../../language/error';
import type { NodeOf } from '../../language/measure/node';
import { overrideFormat } from '../../language/measure/percent';
import { groupsInHierarchy } from './common/levels';
import {
  constantMeasure,
  refuse,
  refuseInQuery,
  type MeasureContext,
  type PlannedMeasure,
} from './common/planned-measure';

/** Plans `measure(name)`, a reference to one of the source's named measures. */
export function planNamed(
  { name, body }: NodeOf<'named'>,
  context: MeasureContext,
): PlannedMeasure {
  const { measures } = context.planner.source;
  const named = measures.get(name);
  if (!named) {
    refuse(context, `uses the unknown measure ${quote(name)}.${didYouMean(name, measures.keys())}`);
  }
  const enclosingMeasures = [...context.enclosingMeasures, name];
  if (context.enclosingMeasures.includes(name)) {
    refuse(
      context,
      `is part of a cycle: ${enclosingMeasures.map(quote).join(' uses ')}. Break it.`,
    );
  }
  const planned = context.plan(body ?? named.node, { enclosingMeasures });
  return { ...planned, format: overrideFormat(planned.format, named.display.format) };
}

/** Plans `member()`: the cell's member of a level, or its finest member in a hierarchy. */
export function planMember({ level }: NodeOf<'member'>, context: MeasureContext): PlannedMeasure {
  const group = groupsInHierarchy(level, context).findLast(({ isOther }) => !isOther);
  if (!group) {
    const { fields, hierarchies } = context.planner.source;
    const field = hierarchies.has(level) ? undefined : fields.get(level);
    return constantMeasure(null, field?.untyped ? undefined : field?.type);
  }
  const { type, format } = group.column;
  return { type, format, read: (cells) => cells.key(group).toArray() };
}

/** Plans `contextValue()`. */
export function planContext(
  { name, fallback }: NodeOf<'context'>,
  context: MeasureContext,
): PlannedMeasure {
  const values = context.planner.runtime.context;
  const value = (Object.hasOwn(values, name) ? values[name] : undefined) ?? fallback;
  if (value !== undefined) return constantMeasure(value);
  const problem = `reads the context value ${quote(name)}. Give it in the query's context, on IMProvider, or as a fallback.${didYouMean(name, Object.keys(values))}`;
  return refuseInQuery(context, problem);
}

/** Plans `lastUpdate()`: the time at which the current version of the source was loaded. */
export function planLastUpdate(
  _: NodeOf<'lastUpdate'>,
  { planner }: MeasureContext,
): PlannedMeasure {
  return constantMeasure(planner.source.updatedAt, 'timestamp');
}
