import type { Query } from '../language/query/query';
import type { Runtime } from '../model/runtime';
import type { Source } from '../model/source';
import { runSync } from '../scan/async/task';
import type { Scan } from '../scan/scan';
import { executeQuery } from './execute-query';

/** A scan that a query asks for. */
export interface RequestedScan {
  readonly source: Source;
  readonly scan: Scan;
  readonly ignoresFilters: boolean;
  /** Whether neither the cache nor a tile has its result. */
  readonly isMissing: boolean;
}

/** Runs a query as far as it gets without calling the provider, and lists its scans. */
export function dryRun(query: Query, runtime: Runtime): RequestedScan[] {
  const requested: RequestedScan[] = [];
  const recording: Runtime = {
    ...runtime,
    scan(source, scan, ignoresFilters = false) {
      const loadable = runtime.scan(source, scan, ignoresFilters);
      const result = loadable.peek();
      requested.push({ source, scan, ignoresFilters, isMissing: !result });
      return { peek: () => result, fetch: (signal) => loadable.fetch(signal) };
    },
  };
  runSync(executeQuery(query, (each) => (each === query ? recording : runtime)));
  return requested;
}
