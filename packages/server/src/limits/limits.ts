import { ImkitError, quote } from '@imkit/engine';
import { RequestError } from '../http/request-error';

/** The limits on each request and each user of a handler. `Infinity` removes a limit. */
export interface Limits {
  /** The maximum size of a request body, in bytes. The default is 1,000,000. */
  readonly maxBodyBytes: number;
  /** The maximum nesting depth of a request's arrays and objects. The default is 64. */
  readonly maxDepth: number;
  /** The maximum number of values in one filter. The default is 50,000. */
  readonly maxFilterValues: number;
  /** The maximum scans in one request. A client splits a larger batch. The default is 100. */
  readonly maxBatchScans: number;
  /** The maximum rows in a result. A larger one is rejected, never cut. The default is 500,000. */
  readonly maxResultRows: number;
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
  maxBatchScans: 100,
  maxResultRows: 500_000,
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

type RejectingLimit = Exclude<keyof Limits, 'maxConcurrentScans'>;

/**
 * The error for a request that exceeds a limit. Its message names the option that sets the limit.
 */
export function limitError(name: RejectingLimit, limits: Limits): RequestError {
  const limit = limits[name];
  const error = (code: RequestError['code'], status: number, advice: string): RequestError =>
    new RequestError(code, `${advice}, or raise ${name} on the server.`, status);
  const exceeded = (status: number, advice: string): RequestError =>
    error('LIMIT_EXCEEDED', status, advice);
  switch (name) {
    case 'maxBodyBytes':
      return exceeded(413, `The request is larger than ${limit} bytes. Filter by fewer values`);
    case 'maxDepth':
      return exceeded(400, `The request nests more than ${limit} levels deep. Simplify it`);
    case 'maxFilterValues':
      return exceeded(400, `A filter lists more than ${limit} values. List fewer`);
    case 'maxBatchScans':
      return exceeded(413, `The request has more than ${limit} scans. Split it`);
    case 'maxResultRows':
      return exceeded(422, `The result has more than ${limit} rows. Add a filter or a limit`);
    case 'maxQueryMs':
      // Not 408, which browsers take as a reason to send the request again.
      return error('TIMEOUT', 422, `The query took more than ${limit} ms. Add a filter`);
    case 'maxQueuedScans':
      return error('BUSY', 429, `${limit} of your scans are already waiting. Try again shortly`);
    case 'maxOpenStreams':
      return error('BUSY', 429, `${limit} of your streams are already open. Close a dashboard`);
    case 'maxPageRows':
      return exceeded(400, `A page has at most ${limit} rows. Ask for fewer`);
    case 'maxPageBytes':
      return exceeded(422, `The page is larger than ${limit} bytes. Ask for fewer rows or fields`);
    case 'maxRegexSize':
      return exceeded(
        400,
        `The patterns have a size over ${limit}. Shorten them and their repeats`,
      );
    case 'maxUpdateBytes':
      return exceeded(
        422,
        `The edit would set more than ${limit} bytes. Update fewer rows at once`,
      );
    case 'maxTerms':
      return exceeded(400, `A where or a set has more than ${limit} terms. Simplify it`);
    case 'maxOperations':
      return exceeded(400, `The edit has more than ${limit} operations. Split it`);
    case 'maxBranches':
      return exceeded(409, `There can be no more than ${limit} branches. Delete one`);
  }
}
