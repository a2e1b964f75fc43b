import { useState } from 'react';

/**
 * Remembers the first defined `value` along a drill path. With `perLevel`, each deeper level
 * remembers its own first value. Drilling up restores the value of the level above.
 */
export function useFirstValue<Value>(
  drillPath: readonly string[],
  value: Value | undefined,
  perLevel: boolean,
): Value | undefined {
  const [entries, setEntries] = useState<readonly { path: string; value: Value }[]>([]);
  const path = drillPath.join('');
  const kept = entries.filter((each) => path.startsWith(each.path));
  const last = kept.at(-1);
  const isNew = value !== undefined && (!last || (perLevel && last.path !== path));
  if (isNew) setEntries([...kept, { path, value }]);
  else if (kept.length < entries.length) setEntries(kept);
  return isNew ? value : last?.value;
}
