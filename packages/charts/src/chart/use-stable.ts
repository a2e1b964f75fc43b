import { replaceEqualDeep } from '@tanstack/query-core';
import { useState } from 'react';

/** A value that keeps its identity for as long as it stays equal, such as a prop written inline. */
export function useStable<Value>(value: Value): Value {
  const [held, setHeld] = useState({ value });
  // The merged value is not used, since it would copy features that are cached by identity.
  if (replaceEqualDeep(held.value, value) === held.value) return held.value;
  setHeld({ value });
  return value;
}
