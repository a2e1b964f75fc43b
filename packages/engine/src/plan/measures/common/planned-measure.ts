import { ImkitError } from '../../../language/error';
import type { MeasureNode } from '../../../language/measure/node';
import { isNumeric, type FieldType } from '../../../language/value/value';
import type { Expression } from '../../../scan/expression';
import type { Cells } from '../../cells';
import type { Planner } from '../../planner';
import type { Scope, BoundFilter } from '../../scope';

/** A measure that has requested its scans, and can be read once they are fetched. */
export interface PlannedMeasure {
  /** Undefined if a user's function produces the values, whose type is then inferred from them. */
  readonly type: FieldType | undefined;
  readonly format?: Intl.NumberFormatOptions | undefined;
  /**
   * The measure as an expression on the result columns of its scope's scan, if it is that simple.
   */
  readonly scanExpression?: Expression | undefined;
  /** The value in each cell. Times are epoch milliseconds. */
  read(cells: Cells): readonly unknown[];
}

/** Collects the cells of a window's scope that have a value although they have no rows. */
export interface WindowCells {
  /** The time field that the window runs along. */
  readonly field: string;
  readonly groups: Scope['groups'];
  readonly extenders: ((cells: Cells) => Cells)[];
}

/** The scope, planner and error context in which a measure is planned. */
export interface MeasureContext {
  /** The subject of error messages, which names the outermost measure: `The measure "total"`. */
  readonly errorSubject: string;
  readonly planner: Planner;
  readonly scope: Scope;
  /** The named measures that enclose this one, outermost first. Used to detect cycles. */
  readonly enclosingMeasures: readonly string[];
  /** Set when the measure is being validated as part of its source, without a query. */
  readonly isModelCheck?: boolean;
  /** Applies the enclosing time offsets to the filters that a nested measure adds. */
  readonly shiftFilters?: (filters: readonly BoundFilter[]) => readonly BoundFilter[];
  /** Set inside a window over time, which must also read the cells that only an offset has. */
  readonly windowCells?: WindowCells | undefined;
  /** Plans an operand of the measure in this context, with optional overrides. */
  plan(node: MeasureNode, changes?: Partial<Omit<MeasureContext, 'plan'>>): PlannedMeasure;
}

/** Throws an `INVALID_MEASURE` error that names the measure. */
export function refuse(
  { errorSubject }: Pick<MeasureContext, 'errorSubject'>,
  problem: string,
): never {
  throw new ImkitError('INVALID_MEASURE', `${errorSubject} ${problem}`);
}

/** Adds a warning that names the measure to the query's result. */
export function warn({ errorSubject, planner }: MeasureContext, problem: string): void {
  planner.warnings.add(`${errorSubject} ${problem}`);
}

/** The context with some overrides, which also apply to the operands that it plans. */
export function withChanges(
  context: MeasureContext,
  changes: Partial<Omit<MeasureContext, 'plan'>>,
): MeasureContext {
  return {
    ...context,
    ...changes,
    plan: (node, more) => context.plan(node, { ...changes, ...more }),
  };
}

/** A planner for validating a measure and finding its type. It never scans, and its warnings are dropped. */
export function dryRun(planner: Planner): Planner {
  return planner.fork({ warnings: new Set() });
}

/** Plans an operand that must be numeric. */
export function planNumber(
  node: MeasureNode,
  context: MeasureContext,
  scope = context.scope,
): PlannedMeasure {
  return checkNumeric(context.plan(node, { scope }), context);
}

/** Plans an operand that must be numeric or a vector. */
export function planSummable(
  node: MeasureNode,
  context: MeasureContext,
  scope = context.scope,
): PlannedMeasure {
  const planned = context.plan(node, { scope });
  return planned.type === 'vector' ? planned : checkNumeric(planned, context);
}

function checkNumeric(planned: PlannedMeasure, context: MeasureContext): PlannedMeasure {
  if (planned.type === undefined || isNumeric(planned.type)) return planned;
  return refuse(
    context,
    `calculates with a value of type ${planned.type}. Arithmetic needs numbers.`,
  );
}

/** A measure with the type and format of another, and a different `read` function. */
export function withReader(
  { type, format }: Pick<PlannedMeasure, 'type' | 'format'>,
  read: PlannedMeasure['read'],
): PlannedMeasure {
  return { type, format, read };
}

/** Plans a measure in another scope. Each cell reads the cell of that scope which contains it. */
export function planInScope(
  node: MeasureNode,
  context: MeasureContext,
  scope: Scope,
): PlannedMeasure {
  const planned = context.plan(node, { scope });
  return withReader(planned, (cells) => planned.read(cells));
}

/** A planned measure with the same value in every cell. */
export function constantMeasure(value: unknown, type?: FieldType): PlannedMeasure {
  return { type, read: ({ count }) => Array<unknown>(count).fill(value) };
}

/**
 * Throws because the query lacks something that the measure needs. During a model check there is no
 * query, so this returns a null measure instead.
 */
export function refuseInQuery(context: MeasureContext, problem: string): PlannedMeasure {
  return context.isModelCheck ? constantMeasure(null) : refuse(context, problem);
}

/** Plans a measure that is null in every cell. The node is validated, but nothing is scanned. */
export function planNull(node: MeasureNode, context: MeasureContext): PlannedMeasure {
  return planNullWithScans(node, context, dryRun(context.planner));
}

/**
 * Plans a measure that is null until the query gets a relevant filter. Its aggregates are still
 * requested, so that tiles already contain them when that filter arrives.
 */
export function planNullWithScans(
  node: MeasureNode,
  context: MeasureContext,
  planner = context.planner,
): PlannedMeasure {
  const { type, format } = context.plan(node, { planner });
  return { ...constantMeasure(null, type), format };
}
