import type { NodeOf, ComparisonMethod } from '../../language/measure/node';
import { PERCENT, isInPercent } from '../../language/measure/percent';
import { operate } from '../../language/value/arithmetic';
import { isNumeric, numberValue } from '../../language/value/value';
import { typeOfValue } from '../../scan/columns/read-cell';
import { broadcast } from './aggregate/vector';
import { callUserFunction, toScanValue } from './common/call-user-function';
import {
  constantMeasure,
  planNumber,
  planSummable,
  type MeasureContext,
  type PlannedMeasure,
} from './common/planned-measure';
import { describeCell, readAsRowValues } from './common/public-cells';
import { planRate } from './rate';

// Relative changes divide by the absolute base value, so that -100 to -50 is an increase.
const COMPARE: Record<ComparisonMethod | 'percent', (value: number, reference: number) => number> =
  {
    absolute: (value, reference) => value - reference,
    relative: (value, reference) => (value - reference) / Math.abs(reference),
    percent: (value, reference) => ((value - reference) * 100) / Math.abs(reference),
    ratio: (value, reference) => value / reference,
  };

/** Plans a value that is the same in every cell. */
export function planConstant({ value }: NodeOf<'constant'>): PlannedMeasure {
  const type = typeOfValue(value);
  return {
    ...constantMeasure(value, type),
    scanExpression: type && { kind: 'constant', type, value },
  };
}

/** Plans arithmetic on two measures. */
export function planArithmetic(
  node: NodeOf<'arithmetic'>,
  context: MeasureContext,
): PlannedMeasure {
  const { operator } = node;
  const [left, right] = [node.left, node.right].map((part) => planSummable(part, context)) as [
    PlannedMeasure,
    PlannedMeasure,
  ];
  if (![left, right].every(({ type }) => type && isNumeric(type))) {
    return {
      type: [left, right].some(({ type }) => type === 'vector') ? 'vector' : undefined,
      read: (cells) => {
        const [leftValues, rightValues] = [left, right].map((part) => readAsRowValues(part, cells));
        return leftValues!.map((leftValue, cell) => {
          const describeLocation = (): string => describeCell(cells, cell, context.scope);
          return callUserFunction(
            context.errorSubject,
            broadcast,
            [operator, leftValue, rightValues![cell]],
            describeLocation,
          );
        });
      },
    };
  }
  // A sum or a difference of percentages is in percent too.
  const isPercent =
    ['+', '-'].includes(operator) && [left, right].every(({ format }) => isInPercent(format));
  return {
    type: 'number',
    format: isPercent ? left.format : undefined,
    scanExpression: left.scanExpression &&
      right.scanExpression && {
        kind: 'arithmetic',
        type: 'number',
        operator,
        left: left.scanExpression,
        right: right.scanExpression,
      },
    read: pairwise(left, right, (a, b) => operate(operator, a, b)),
  };
}

/** Plans the comparison of two measures, as in `growth()` and `compare()`. */
export function planCompared(node: NodeOf<'compared'>, context: MeasureContext): PlannedMeasure {
  if (node.method === 'rate') return planRate(node, context);
  // Plan the reference first, so that an error reports the offset that the user wrote.
  const reference = planNumber(node.against, context);
  const value = planNumber(node.of, context);
  const compare = COMPARE[node.method];
  return {
    type: 'number',
    format:
      node.method === 'absolute' ? value.format : node.method === 'percent' ? PERCENT : undefined,
    read: pairwise(value, reference, (a, b) =>
      a === null || b === null ? null : numberValue(compare(Number(a), Number(b))),
    ),
  };
}

function pairwise(
  left: PlannedMeasure,
  right: PlannedMeasure,
  apply: (a: unknown, b: unknown) => unknown,
): PlannedMeasure['read'] {
  return (cells) => {
    const rightValues = right.read(cells);
    return left.read(cells).map((value, cell) => apply(value, rightValues[cell]));
  };
}

/** Plans `map()`. The function is not called for cells in which every input is null. */
export function planMapped(
  { of, map, type }: NodeOf<'mapped'>,
  context: MeasureContext,
): PlannedMeasure {
  const { errorSubject, scope } = context;
  const inputs = of.map((node) => context.plan(node));
  return {
    type,
    read(cells) {
      const columns = inputs.map((input) => readAsRowValues(input, cells));
      return Array.from({ length: cells.count }, (_, cell) => {
        const values = columns.map((column) => column[cell]);
        if (values.every((value) => value === null)) return null;
        const returned = callUserFunction(errorSubject, map, values, () =>
          describeCell(cells, cell, scope),
        );
        return type ? toScanValue(returned, type, errorSubject) : returned;
      });
    },
  };
}
