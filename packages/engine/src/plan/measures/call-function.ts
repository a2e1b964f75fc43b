import { quote, ImkitError } from '../../language/error';
import type { CellFunction } from '../../language/measure/node';
import type { FieldType, Value } from '../../language/value/value';
import { readCell, isMissing } from '../../scan/columns/read-cell';

/** Calls a user's function. If it throws, the error says whose it is and where it was called. */
export function callInCell(
  owner: string,
  userFunction: CellFunction,
  values: readonly unknown[],
  place: () => string,
): unknown {
  try {
    const returned = userFunction(...(values as never[]));
    return isMissing(returned) ? null : returned;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : quote(cause);
    throw new ImkitError('FUNCTION_FAILED', `${owner} failed at ${place()}: ${reason}`, { cause });
  }
}

/** What a user's function returned, as a value of the type that it was declared to give. */
export function toScanValue(returned: unknown, type: FieldType, owner: string): Value {
  const value = readCell(returned, type);
  if (value !== undefined) return value;
  const message = `${owner} gave ${quote(returned)}, which is not of type ${type}. Correct the function or its type.`;
  throw new ImkitError('FUNCTION_FAILED', message);
}
