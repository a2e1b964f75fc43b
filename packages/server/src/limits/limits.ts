import { ImkitError, quote } from '@imkit/engine';

/** The limits on each request and each user of a handler. `Infinity` removes a limit. */
export interface Limits {
  /** The maximum size of a request body, in bytes. The default is 1,000,000. */
  readonly maxBodyBytes: number;
  /** The maximum nesting depth of a request's arrays and objects. The default is 64. */
  readonly maxDepth: number;
  /** The maximum number of values in one filter. The default is 50,000. */
  readonly maxFilterValues: number;
  /** The maximum characters in one pattern or time format. The default is 1,000. */
  readonly maxPatternLength: number;
  /** The maximum joins in a scan, with those of its subqueries. The default is 32. */
  readonly maxJoins: number;
  /** The maximum groups or listed columns in a scan, with its subqueries. The default is 1,000. */
  readonly maxGroups: number;
  /** The maximum aggregates in a scan, with those of its subqueries. The default is 1,000. */
  readonly maxAggregates: number;
  /** The maximum scans in one request. A client splits a larger batch. The default is 100. */
  readonly maxBatchScans: number;
  /** The maximum rows in a result. A larger one is rejected, never cut. The default is 500,000. */
  readonly maxResultRows: number;
  /**
   * The maximum size of a result, as 16 bytes for each value plus its text. The default is 200
   * million, or a tenth of Node's heap limit if that is less.
   */
  readonly maxResultBytes: number;
  /**
   * How much memory one user's requests and unsent results may hold before further ones are
   * refused. The default is the same as that of `maxResultBytes`.
   */
  readonly maxUserBytes: number;
  /** The maximum time for a scan in milliseconds, queueing included. The default is 30,000. */
  readonly maxQueryMs: number;
  /**
   * How many scans one user may run at once. The default is 6, or 32 for all clients together in a
   * public handler with no `userKey`.
   */
  readonly maxConcurrentScans: number;
  /**
   * How many more scans one user may have queued. The default is 200, or 2,000 for all clients
   * together in a public handler with no `userKey`.
   */
  readonly maxQueuedScans: number;
  /**
   * How many change streams one user may have open. The default is 50, or 5,000 for all clients
   * together in a public handler with no `userKey`.
   */
  readonly maxOpenStreams: number;
  /** The maximum rows in a page of the REST API. The default is 10,000. */
  readonly maxPageRows: number;
  /** The maximum bytes of texts and vectors in a page of the REST API. The default is 100 million. */
  readonly maxPageBytes: number;
  /**
   * The maximum size of the `$like` patterns in one `where` of the REST API, with their repeats
   * written out. The default is 5,000.
   */
  readonly maxRegexSize: number;
  /**
   * The maximum bytes of texts and vectors that one edit of the REST API sets, in all the rows that
   * it updates. The default is 500 million.
   */
  readonly maxUpdateBytes: number;
  /**
   * The maximum terms in one `where` or `set` of the REST API, after custom operators are expanded.
   * The default is 1,000.
   */
  readonly maxTerms: number;
  /** The maximum operations in one edit of the REST API. The default is 100. */
  readonly maxOperations: number;
  /**
   * The maximum number of branches besides `main`, for all users together. Each branch is a copy of
   * the data. The default is 20.
   */
  readonly maxBranches: number;
}

/** Overrides for the default limits. */
export type LimitOptions = { readonly [Name in keyof Limits]?: number | undefined };

const DEFAULTS: Limits = {
  maxBodyBytes: 1_000_000,
  maxDepth: 64,
  maxFilterValues: 50_000,
  maxPatternLength: 1000,
  maxJoins: 32,
  maxGroups: 1000,
  maxAggregates: 1000,
  maxBatchScans: 100,
  maxResultRows: 500_000,
  maxResultBytes: 200_000_000,
  maxUserBytes: 200_000_000,
  maxQueryMs: 30_000,
  maxConcurrentScans: 6,
  maxQueuedScans: 200,
  maxOpenStreams: 50,
  maxPageRows: 10_000,
  maxPageBytes: 100_000_000,
  maxRegexSize: 5000,
  maxUpdateBytes: 500_000_000,
  maxTerms: 1000,
  maxOperations: 100,
  maxBranches: 20,
};

/** The defaults when the handler cannot tell users apart, so that all clients share each quota. */
const ANONYMOUS_DEFAULTS: Limits = {
  ...DEFAULTS,
  maxConcurrentScans: 32,
  maxQueuedScans: 2000,
  maxOpenStreams: 5000,
};

/** The names of the limits, as options of `createHandler`. */
export const LIMIT_NAMES = Object.keys(DEFAULTS) as (keyof Limits)[];

/** Validates the given limits, and fills in the defaults. */
export function resolveLimits(options: LimitOptions, isAnonymous: boolean): Limits {
  const limits = { ...(isAnonymous ? ANONYMOUS_DEFAULTS : DEFAULTS) };
  limits.maxResultBytes = limits.maxUserBytes = Math.min(limits.maxResultBytes, heapShare());
  for (const name of LIMIT_NAMES) {
    const limit = options[name] ?? limits[name];
    const min = name === 'maxQueuedScans' ? 0 : 1;
    if (limit !== Infinity && !(Number.isSafeInteger(limit) && limit >= min)) {
      const message = `${name} is ${quote(limit)}. Give a whole number of at least ${min}, or Infinity.`;
      throw new ImkitError('INVALID_OPTION', message);
    }
    limits[name] = limit;
  }
  return limits;
}

/** A tenth of the heap, since a result is copied on its way out, and several may be on theirs. */
function heapShare(): number {
  const v8 = typeof process === 'object' ? process.getBuiltinModule?.('node:v8') : undefined;
  try {
    return Math.floor((v8?.getHeapStatistics().heap_size_limit ?? 0) / 10) || Infinity;
  } catch {
    // Some other runtimes have the module, but do not implement it.
    return Infinity;
  }
}
