import { stepFraction, type FieldType } from '@imkit/engine';
import { cast, type CompileContext } from './context';
import { literal } from './literal';

/** Below this size, float division and multiplication never move an integer to another bucket. */
const EXACT_LIMIT = 2 ** 52;

/**
 * The start of the fixed-width bucket that holds a number, computed as `stepFraction` specifies.
 */
export function stepStart(
  value: string,
  type: FieldType,
  step: number,
  context: CompileContext,
): string {
  const float = (number: number): string => literal(number, 'number', context);
  const { numerator, denominator } = stepFraction(step);
  const edge = (index: string): string =>
    denominator === 1
      ? `${index} * ${float(step)}`
      : `${index} * ${float(numerator)} / ${float(denominator)}`;

  const { dialect } = context;
  const isFloat = type === 'number';
  const number = isFloat ? value : cast(value, dialect.types.number);
  const steps = isFloat ? dialect.operate(number, '/', float(step)) : `${number} / ${float(step)}`;
  const nearest = `round(${steps})`;
  const start = edge(`(${nearest} - CASE WHEN ${number} < ${edge(nearest)} THEN 1 ELSE 0 END)`);
  if (type !== 'integer' || !Number.isInteger(step) || step > EXACT_LIMIT) return start;
  return `CASE WHEN ${value} BETWEEN -${EXACT_LIMIT} AND ${EXACT_LIMIT} THEN ${edge(`floor(${steps})`)} ELSE ${start} END`;
}
