import { RequestError } from '../http/request-error';
import type { Limits } from './limits';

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
    case 'maxPatternLength':
      return exceeded(400, `A pattern has more than ${limit} characters. Shorten it`);
    case 'maxJoins':
      return exceeded(400, `The scan has more than ${limit} joins, or too many keys. Join less`);
    case 'maxGroups':
      return exceeded(400, `The scan has more than ${limit} groups or columns. Ask for fewer`);
    case 'maxAggregates':
      return exceeded(400, `The scan has more than ${limit} aggregates. Ask for fewer`);
    case 'maxResultBytes':
      return exceeded(
        422,
        `The scan needs more than ${limit} bytes. Ask for fewer rows or columns`,
      );
    case 'maxUserBytes':
      return error('BUSY', 429, `Your requests already hold ${limit} bytes. Try again shortly`);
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
