import type { Loadable } from './task';

/** Wraps a loader so that all callers share one call and its result. Failures are not cached. */
export function loadOnce<Value>(load: () => Promise<Value>): Loadable<Value> {
  let value: Value | undefined;
  let loading: Promise<Value> | undefined;
  return {
    peek: () => value,
    fetch: async () => (value ??= await (loading ??= load().finally(() => (loading = undefined)))),
  };
}
