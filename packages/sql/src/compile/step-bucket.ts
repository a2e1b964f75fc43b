import { stepFraction, type FieldType } from '@imkit/engine';
import { cast, type CompileContext } from './context';
import { literal } from './literal';

/** Below this size, float division and multiplication never move an integer to another bucket. */
const EXACT_LIMIT = 2 ** 52;

/** A 32-bit float differs from its shortest decimal by well under one part in this many. */
const FLOAT32_STEPS = 2 ** 22;

/**
 * The start of the fixed-width bucket that holds a number, computed as `stepFraction` specifies.
 * If the number is read from a 32-bit float, `float32` is the stored value.
 */
export function stepStart(
  value: string,
  type: FieldType,
  step: number,
  context: CompileContext,
  float32?: string,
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
  if (float32) {
    // The decimal is slow to read, and can be in another bucket than the float only near an edge.
    const rough = dialect.operate(cast(float32, dialect.types.number), '/', float(step));
    const isInside = `abs(${rough} - round(${rough})) > abs(${rough}) / ${FLOAT32_STEPS}`;
    return `CASE WHEN ${isInside} THEN ${edge(`floor(${rough})`)} ELSE ${start} END`;
  }
  if (type !== 'integer' || !Number.isInteger(step) || step > EXACT_LIMIT) return start;
  return `CASE WHEN ${value} BETWEEN -${EXACT_LIMIT} AND ${EXACT_LIMIT} THEN ${edge(`floor(${steps})`)} ELSE ${start} END`;
}
