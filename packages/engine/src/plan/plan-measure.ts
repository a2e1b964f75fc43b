import { ImkitError, quote } from '../error';
import type { MeasureNode, Operator } from '../measure/node';
import { aggregateType, type Condition, type ScanResult } from '../scan/scan';
import { combine } from '../scan/walk';
import { fieldOf } from '../source/source';
import { isNumeric, numberValue, type FieldType, type Value } from '../value/value';
import { bindFilter } from './bind-filter';
import type { Planner, Scope, Slot } from './planner';

/** A measure that has asked for its scans, and can be computed from their results. */
export interface PlannedMeasure {
  readonly type: FieldType;
  readonly format?: Intl.NumberFormatOptions | undefined;
  /** Set if the provider computes the whole measure, and so can sort by it. */
  readonly slot?: Slot;
  /** The measure's value in each of the query's cells. */
  read(results: readonly ScanResult[], cellCount: number): readonly Value[];
}

/** What a measure is planned in. */
export interface MeasureContext {
  /** The name in the query of the measure that this is, or is a part of. */
  readonly name: string;
  readonly planner: Planner;
  readonly scope: Scope;
  /** The filters of enclosing measures, which narrow aggregates within the scope's scan. */
  readonly within: readonly Condition[];
}

type Node<Kind> = Extract<MeasureNode, { kind: Kind }>;

const OPERATE: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** Checks a measure, and requests the aggregates that it needs. */
export function planMeasure(node: MeasureNode, context: MeasureContext): PlannedMeasure {
  switch (node.kind) {
    case 'aggregate':
      return planAggregate(node, context);
    case 'arithmetic':
      return planArithmetic(node, context);
    case 'constant':
      return { type: 'number', read: (_, cellCount) => Array<Value>(cellCount).fill(node.value) };
    case 'filtered': {
      const { source, calendar } = context.planner;
      const conditions = node.filters.map((filter) => bindFilter(filter, source, calendar));
      return planMeasure(node.of, { ...context, within: [...context.within, ...conditions] });
    }
  }
}

function planAggregate(node: Node<'aggregate'>, context: MeasureContext): PlannedMeasure {
  const { aggregation } = node;
  const { name, planner, scope, within } = context;
  const field =
    node.field === undefined ? undefined : fieldOf(planner.source, node.field, 'number');
  if (field && ['sum', 'avg', 'median'].includes(aggregation) && !isNumeric(field.type)) {
    const message = `The measure ${quote(name)} takes the ${aggregation} of ${quote(field.name)}, which is of type ${field.type}. Use a numeric field, or count, countDistinct, min or max.`;
    throw new ImkitError('INVALID_MEASURE', message);
  }
  const aggregate = {
    aggregation,
    ...(field && { of: field.expression }),
    ...(within.length > 0 && { where: combine('and', within) }),
  };
  const slot = planner.request(scope, aggregate);
  return {
    type: aggregateType(aggregate),
    format: aggregation.startsWith('count') ? undefined : field?.format,
    slot,
    read: (results) => results[slot.scan]!.columns[slot.column]!,
  };
}

function planArithmetic(node: Node<'arithmetic'>, context: MeasureContext): PlannedMeasure {
  const left = planNumber(node.left, context);
  const right = planNumber(node.right, context);
  const operate = OPERATE[node.operator];
  return {
    type: 'number',
    read(results, cellCount) {
      const others = right.read(results, cellCount);
      return left.read(results, cellCount).map((a, cell) => {
        const b = others[cell] ?? null;
        return a === null || b === null ? null : numberValue(operate(Number(a), Number(b)));
      });
    },
  };
}

function planNumber(node: MeasureNode, context: MeasureContext): PlannedMeasure {
  const planned = planMeasure(node, context);
  if (isNumeric(planned.type)) return planned;
  const message = `The measure ${quote(context.name)} calculates with a value of type ${planned.type}. Arithmetic needs numbers.`;
  throw new ImkitError('INVALID_MEASURE', message);
}
