import { useText } from '@imkit/frame';
import { useIsomorphicLayoutEffect } from '@imkit/hooks';
import { isEqual, LatestFunctions, type FunctionCall } from '@imkit/manager';
import { useMemo, useState } from 'react';
import { useStable } from './use-stable';

type Text = ReturnType<typeof useText>;

/**
 * The dashboard's text, for a draw function. An inline `TextProvider` has new functions at each
 * render, so this changes identity only if one of them words what was drawn differently.
 */
export function useDrawingText(): Text {
  const [{ latest, calls }] = useState(createRecorder);
  const given = useText();
  const { wrapped, functions } = useMemo(() => latest.wrap(given), [latest, given]);
  const [revision, setRevision] = useState(0);
  useIsomorphicLayoutEffect(() => {
    const changed = latest.update(functions);
    const isReworded = [...calls.values()].some(
      ([path, args, returned]) =>
        changed.includes(path) && !isEqual(functions.get(path)!(...args), returned),
    );
    if (!isReworded) return;
    calls.clear();
    setRevision((count) => count + 1);
  }, [latest, calls, functions]);
  return useStable({ text: { ...wrapped }, revision }).text;
}

function createRecorder(): { latest: LatestFunctions; calls: Map<string, FunctionCall> } {
  const latest = new LatestFunctions();
  const calls = new Map<string, FunctionCall>();
  latest.onCall = (path, args, returned) =>
    calls.set(path + JSON.stringify(args), [path, args, returned]);
  return { latest, calls };
}
