import { ImkitError, quote } from '@imkit/engine';
import { Refusal } from './refusal';

/** How much one request, or one user, may ask of a handler. `Infinity` lifts a limit. */
export interface Limits {
  /** The size of a request. The default is 1,000,000. */
  readonly maxBodyBytes: number;
  /** How deep the arrays and objects of a request may nest. The default is 64. */
  readonly maxDepth: number;
  /** The values that one filter lists. The default is 50,000. */
  readonly maxFilterValues: number;
  /** The rows of a result. A larger one is refused, never cut. The default is 500,000. */
  readonly maxResultRows: number;
  /** The time that a scan may take, with its wait in line. The default is 30,000. */
  readonly maxQueryMs: number;
  /** The scans of one user that run at a time. The default is 6. */
  readonly maxConcurrentScans: number;
  /** The scans of one user that wait for their turn. The default is 200. */
  readonly maxQueuedScans: number;
  /** The streams of changes that one user has open. The default is 50. */
  readonly maxOpenStreams: number;
  /** The rows of a page of the REST API. The default is 10,000. */
  readonly maxPageRows: number;
  /** The terms of one `where` or `set`, with custom ones expanded. The default is 1,000. */
  readonly maxTerms: number;
  /** The operations of one edit. The default is 100. */
  readonly maxOperations: number;
  /** The branches besides `main`, of all users. Each is a copy of the data. The default is 20. */
  readonly maxBranches: number;
}

/** The limits that differ from their defaults. */
export type LimitOptions = { readonly [Name in keyof Limits]?: number | undefined };

const DEFAULTS: Limits = {
  maxBodyBytes: 1_000_000,
  maxDepth: 64,
  maxFilterValues: 50_000,
  maxResultRows: 500_000,
  maxQueryMs: 30_000,
  maxConcurrentScans: 6,
  maxQueuedScans: 200,
  maxOpenStreams: 50,
  maxPageRows: 10_000,
  maxTerms: 1000,
  maxOperations: 100,
  maxBranches: 20,
};

/** For a line that all the visitors of a public handler share. */
const SHARED_DEFAULTS: Limits = {
  ...DEFAULTS,
  maxConcurrentScans: 32,
  maxQueuedScans: 2000,
  maxOpenStreams: 5000,
};

/** The names of the limits, as options of `createHandler`. */
export const LIMIT_NAMES = Object.keys(DEFAULTS) as (keyof Limits)[];

/** Checks the limits that are given, and fills in the others. */
export function resolveLimits(options: LimitOptions, isLineShared: boolean): Limits {
  const limits = { ...(isLineShared ? SHARED_DEFAULTS : DEFAULTS) };
  for (const name of LIMIT_NAMES) {
    const limit = options[name] ?? limits[name];
    const least = name === 'maxQueuedScans' ? 0 : 1;
    if (limit !== Infinity && !(Number.isSafeInteger(limit) && limit >= least)) {
      const message = `${name} is ${quote(limit)}. Give a whole number of at least ${least}, or Infinity.`;
      throw new ImkitError('INVALID_OPTION', message);
    }
    limits[name] = limit;
  }
  return limits;
}

type Breach = Exclude<keyof Limits, 'maxConcurrentScans'>;

/** The refusal of a request that is past a limit. It names the option that sets it. */
export function pastLimit(name: Breach, limits: Limits): Refusal {
  const limit = limits[name];
  const refusal = (code: Refusal['code'], status: number, advice: string): Refusal =>
    new Refusal(code, `${advice}, or raise ${name} on the server.`, status);
  const exceeded = (status: number, advice: string): Refusal =>
    refusal('LIMIT_EXCEEDED', status, advice);
  switch (name) {
    case 'maxBodyBytes':
      return exceeded(413, `The request is larger than ${limit} bytes. Filter by fewer values`);
    case 'maxDepth':
      return exceeded(400, `The request nests more than ${limit} levels deep. Simplify it`);
    case 'maxFilterValues':
      return exceeded(400, `A filter lists more than ${limit} values. List fewer`);
    case 'maxResultRows':
      return exceeded(422, `The result has more than ${limit} rows. Add a filter or a limit`);
    case 'maxQueryMs':
      // Not 408, which browsers take as a reason to send the request again.
      return refusal('TIMEOUT', 422, `The query took more than ${limit} ms. Add a filter`);
    case 'maxQueuedScans':
      return refusal('BUSY', 429, `${limit} of your scans are already waiting. Try again shortly`);
    case 'maxOpenStreams':
      return refusal('BUSY', 429, `${limit} of your streams are already open. Close a dashboard`);
    case 'maxPageRows':
      return exceeded(400, `A page has at most ${limit} rows. Ask for fewer`);
    case 'maxTerms':
      return exceeded(400, `A where or a set has more than ${limit} terms. Simplify it`);
    case 'maxOperations':
      return exceeded(400, `The edit has more than ${limit} operations. Split it`);
    case 'maxBranches':
      return exceeded(409, `There can be no more than ${limit} branches. Delete one`);
  }
}
