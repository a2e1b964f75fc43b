/** A signal that aborts once all of some others have. `release` stops listening to them. */
export function sharedSignal(signals: readonly (AbortSignal | undefined)[]): {
  signal: AbortSignal | undefined;
  release: () => void;
} {
  if (!signals.every((signal) => signal !== undefined))
    return { signal: undefined, release: () => undefined };
  const controller = new AbortController();
  const check = (): void => {
    if (signals.every(({ aborted }) => aborted)) controller.abort(signals[0]?.reason);
  };
  for (const signal of signals) signal.addEventListener('abort', check);
  check();
  return {
    signal: controller.signal,
    release: () => signals.forEach((signal) => signal.removeEventListener('abort', check)),
  };
}
