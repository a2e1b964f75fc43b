import { quote } from '../../language/error';
import type { NodeOf } from '../../language/measure/node';
import { readCell } from '../../scan/columns/read-cell';
import {
  refuse,
  withReader,
  type MeasureContext,
  type PlannedMeasure,
} from './common/planned-measure';

/** Plans `orElse()`. The value must fit the measure's type, but a fraction widens an integer. */
export function planOrElse(
  { of, value }: NodeOf<'orElse'>,
  context: MeasureContext,
): PlannedMeasure {
  const planned = context.plan(of);
  if (planned.type === undefined) return withDefault(planned, value);
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  const type = planned.type === 'integer' && isFraction ? 'number' : planned.type;
  const fallback = readCell(value, type) ?? null;
  if (fallback === null || (type === 'string' && typeof value !== 'string')) {
    refuse(
      context,
      `is of type ${type}, so orElse() cannot give ${quote(value)}. Give a value of that type.`,
    );
  }
  const input = type === planned.type ? planned.scanExpression : undefined;
  return {
    ...withDefault({ ...planned, type }, fallback),
    scanExpression: input && { kind: 'fallback', type, of: input, key: input, value: fallback },
  };
}

/** A planned measure with a value in place of each null. */
export function withDefault(planned: PlannedMeasure, fallback: unknown): PlannedMeasure {
  return withReader(planned, (cells) => planned.read(cells).map((value) => value ?? fallback));
}
