import type { Need } from './task';

/** A value that is loaded once for everyone who asks. A failure is not remembered. */
export function loadOnce<Value>(load: () => Promise<Value>): Need<Value> {
  let value: Value | undefined;
  let loading: Promise<Value> | undefined;
  return {
    peek: () => value,
    fetch: async () => (value ??= await (loading ??= load().finally(() => (loading = undefined)))),
  };
}
