import { didYouMean, quote } from '../../language/error';
import type { NodeOf } from '../../language/measure/node';
import { groupsAlong } from './levels';
import { everywhere, refuse, unmet, type Context, type Planned } from './planned';

/** Plans one of the source's own measures. */
export function planNamed({ name }: NodeOf<'named'>, context: Context): Planned {
  const { measures } = context.planner.source;
  const named = measures.get(name);
  if (!named) {
    refuse(context, `uses the unknown measure ${quote(name)}.${didYouMean(name, measures.keys())}`);
  }
  const within = [...context.within, name];
  if (context.within.includes(name)) {
    refuse(context, `is part of a cycle: ${within.map(quote).join(' uses ')}. Break it.`);
  }
  const planned = context.plan(named.node, { within });
  return { ...planned, format: named.display.format ?? planned.format };
}

/** Plans the cell's own member of a level, or its finest one in a hierarchy. */
export function planMember({ level }: NodeOf<'member'>, context: Context): Planned {
  const group = groupsAlong(level, context).findLast(({ isRemainder }) => !isRemainder);
  if (!group) {
    const { fields, hierarchies } = context.planner.source;
    const field = hierarchies.has(level) ? undefined : fields.get(level);
    return everywhere(null, field?.untyped ? undefined : field?.type);
  }
  const { type, format } = group.column;
  return { type, format, read: (cells) => cells.key(group).toArray() };
}

/** Plans a value of the query's context. */
export function planContext({ name, fallback }: NodeOf<'context'>, context: Context): Planned {
  const values = context.planner.runtime.context;
  const value = (Object.hasOwn(values, name) ? values[name] : undefined) ?? fallback;
  if (value !== undefined) return everywhere(value);
  const problem = `reads the context value ${quote(name)}. Give it in the query's context, on IMProvider, or as a fallback.${didYouMean(name, Object.keys(values))}`;
  return unmet(context, problem);
}

/** Plans the time at which the source's data was last read anew. */
export function planLastUpdate(_: NodeOf<'lastUpdate'>, { planner }: Context): Planned {
  return everywhere(planner.source.updatedAt, 'timestamp');
}
