import { replaceEqualDeep } from '@imkit/manager';
import { useState } from 'react';

/** Returns the previous value while the new one is deeply equal to it, as an inline prop is. */
export function useStable<Value>(value: Value): Value {
  const [previous, setPrevious] = useState({ value });
  // The merged value is not used, since it would copy features that are cached by identity.
  if (replaceEqualDeep(previous.value, value) === previous.value) return previous.value;
  setPrevious({ value });
  return value;
}
