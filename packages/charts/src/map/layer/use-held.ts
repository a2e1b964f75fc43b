import { useState } from 'react';

/**
 * The first value that was found along a drill, or the first on a level that `renews` it. Going up
 * brings back the value of the level above.
 */
export function useHeld<Value>(
  trail: readonly string[],
  found: Value | undefined,
  renews: boolean,
): Value | undefined {
  const [held, setHeld] = useState<readonly { path: string; value: Value }[]>([]);
  const path = trail.join('');
  const kept = held.filter((each) => path.startsWith(each.path));
  const last = kept.at(-1);
  const isNew = found !== undefined && (!last || (renews && last.path !== path));
  if (isNew) setHeld([...kept, { path, value: found }]);
  else if (kept.length < held.length) setHeld(kept);
  return isNew ? found : last?.value;
}
