import { ImkitError } from '../../language/error';
import type { MeasureNode } from '../../language/measure/node';
import { isNumeric, type FieldType } from '../../language/value/value';
import type { Expression } from '../../scan/expression';
import type { Cells } from '../cells';
import type { Planner } from '../planner';
import type { Scope } from '../scope';

/** A measure that has asked for its scans, and can be read once they are fetched. */
export interface Planned {
  /** Undefined if it comes from a user's function, and so is known only from the values. */
  readonly type: FieldType | undefined;
  readonly format?: Intl.NumberFormatOptions | undefined;
  /** The measure on the columns of its scope's scan, if it needs nothing else. */
  readonly inScan?: Expression | undefined;
  /** The value in each cell. Times are epoch milliseconds. */
  read(cells: Cells): readonly unknown[];
}

/** Where a measure is being planned. */
export interface Context {
  /** Names the outermost measure, at the start of an error: `The measure "total"`. */
  readonly owner: string;
  readonly planner: Planner;
  readonly scope: Scope;
  /** The source's measures that this one is part of, outermost first. */
  readonly within: readonly string[];
  /** There is no query: the measure is being checked as part of its source. */
  readonly isModelCheck?: boolean;
  /** Plans a part of the measure, in this context but for the changes. */
  plan(node: MeasureNode, changes?: Partial<Omit<Context, 'plan'>>): Planned;
}

/** Refuses a measure that cannot apply. */
export function refuse({ owner }: Pick<Context, 'owner'>, problem: string): never {
  throw new ImkitError('INVALID_MEASURE', `${owner} ${problem}`);
}

/** Plans a part of a measure that must give numbers. */
export function planNumber(node: MeasureNode, context: Context, scope = context.scope): Planned {
  return checkNumeric(context.plan(node, { scope }), context);
}

/** Plans a part of a measure that must give numbers or vectors. */
export function planSummable(node: MeasureNode, context: Context, scope = context.scope): Planned {
  const planned = context.plan(node, { scope });
  return planned.type === 'vector' ? planned : checkNumeric(planned, context);
}

function checkNumeric(planned: Planned, context: Context): Planned {
  if (planned.type === undefined || isNumeric(planned.type)) return planned;
  return refuse(
    context,
    `calculates with a value of type ${planned.type}. Arithmetic needs numbers.`,
  );
}

/** A measure with the type and format of another, but read in its own way. */
export function like(
  { type, format }: Pick<Planned, 'type' | 'format'>,
  read: Planned['read'],
): Planned {
  return { type, format, read };
}

/** A measure read in another scope, at the cells of that scope which hold the ones asked for. */
export function elsewhere(node: MeasureNode, context: Context, scope: Scope): Planned {
  const planned = context.plan(node, { scope });
  return like(planned, (cells) => planned.read(cells));
}

/** The same value in every cell. */
export function everywhere(value: unknown, type?: FieldType): Planned {
  return { type, read: ({ count }) => Array<unknown>(count).fill(value) };
}

/** Refuses a measure that needs something of its query, unless only the model is being checked. */
export function unmet(context: Context, problem: string): Planned {
  return context.isModelCheck ? everywhere(null) : refuse(context, problem);
}

/** Null in every cell. The measure is still checked, but nothing is scanned for it. */
export function nowhere(node: MeasureNode, context: Context): Planned {
  return dormant(node, context, context.planner.fork());
}

/** Null until a filter wakes it. Its aggregates are scanned already, so that tiles hold them then. */
export function dormant(node: MeasureNode, context: Context, planner = context.planner): Planned {
  const { type, format } = context.plan(node, { planner });
  return { ...everywhere(null, type), format };
}
