import { quote, ImkitError } from '../../../language/error';
import type { CellFunction } from '../../../language/measure/node';
import type { FieldType, Value } from '../../../language/value/value';
import { readCell, isMissing } from '../../../scan/columns/read-cell';

/** Calls a user's function. If it throws, the error names the measure or field, and the cell. */
export function callUserFunction(
  errorSubject: string,
  userFunction: CellFunction,
  values: readonly unknown[],
  describeLocation: () => string,
): unknown {
  try {
    const returned = userFunction(...(values as never[]));
    return isMissing(returned) ? null : returned;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : quote(cause);
    throw new ImkitError(
      'FUNCTION_FAILED',
      `${errorSubject} failed at ${describeLocation()}: ${reason}`,
      { cause },
    );
  }
}

/** Converts the return value of a user's function to its declared type, or throws. */
export function toScanValue(returned: unknown, type: FieldType, errorSubject: string): Value {
  const value = readCell(returned, type);
  if (value !== undefined) return value;
  const message = `${errorSubject} gave ${quote(returned)}, which is not of type ${type}. Correct the function or its type.`;
  throw new ImkitError('FUNCTION_FAILED', message);
}
