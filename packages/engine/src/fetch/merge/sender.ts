import { ImkitError, type ErrorCode } from '../../language/error';
import { SharedAbort } from '../../scan/async/shared-abort';
import type { ScanRequest } from '../../scan/provider';
import type { Scan, ScanResult } from '../../scan/scan';
import { distinct, keyOf } from '../../scan/walk';
import type { Knowledge } from './knowledge';

/** Sends scans to a provider, and returns a promise for each. */
export type SendScans = (requests: readonly ScanRequest[]) => Promise<ScanResult>[];

/** Results that are on their way, by the key of their scan. */
export type Answers = ReadonlyMap<string, Promise<ScanResult>>;

/** A scan to send, with the requested scans that wait for it. */
export interface Outgoing {
  readonly scan: Scan;
  readonly wantedBy: readonly Scan[];
  readonly isLookup?: boolean;
}

/** The failures that the members of a merged scan would meet on their own too. */
const COMMON_FAILURES: readonly ErrorCode[] = [
  'TIMEOUT',
  'UNREACHABLE',
  'BUSY',
  'UNAUTHORIZED',
  'CLOSED',
];

/** Whether an error has a cause other than the scan that met it. */
export function isCommonFailure(error: unknown): error is ImkitError {
  return error instanceof ImkitError && COMMON_FAILURES.includes(error.code);
}

/** A requested scan, sent as it is. */
export function alone(scan: Scan): Outgoing {
  return { scan, wantedBy: [scan] };
}

/** Sends scans on behalf of one batch of requests, and learns from their results. */
export class Sender {
  /** The requests, by the key of their scan. */
  readonly #requests = new Map<string, ScanRequest[]>();
  readonly #send: SendScans;

  constructor(
    requests: readonly ScanRequest[],
    send: SendScans,
    readonly knowledge: Knowledge,
  ) {
    this.#send = send;
    for (const request of requests)
      this.#requests.set(keyOf(request.scan), [...this.#requestsFor(request.scan), request]);
  }

  /** Whether any request for a scan is still waiting. */
  isWanted(scan: Scan): boolean {
    return this.#requestsFor(scan).some(({ signal }) => !signal?.aborted);
  }

  /** Sends each distinct scan once. It is aborted when all the requests that want it are. */
  send(outgoing: readonly Outgoing[]): Answers {
    const requests = distinct(outgoing.map(({ scan }) => scan)).map((scan) => {
      const same = outgoing.filter((each) => keyOf(each.scan) === keyOf(scan));
      const callers = same
        .flatMap((each) => each.wantedBy)
        .flatMap((each) => this.#requestsFor(each));
      const isLookup = same.some((each) => each.isLookup);
      return { isLookup, ...requestFor(scan, callers) };
    });
    const results = this.#send(requests.map(({ request }) => request));
    const { knowledge } = this;
    return new Map(
      requests.map(({ request: { scan, signal }, isLookup, release }, i) => {
        const result = results[i]!.finally(release).then(
          (result) => {
            if (isLookup) knowledge.setLookupTable(scan, result);
            else if (!scan.raw) knowledge.statisticsOf(scan).record(scan, result);
            return result;
          },
          (error: unknown) => {
            if (isLookup && !signal?.aborted && !isCommonFailure(error))
              knowledge.setLookupTable(scan, undefined);
            throw error;
          },
        );
        return [keyOf(scan), result];
      }),
    );
  }

  #requestsFor(scan: Scan): ScanRequest[] {
    return this.#requests.get(keyOf(scan)) ?? [];
  }
}

/** One request on behalf of several. `release` stops listening to their signals. */
function requestFor(
  scan: Scan,
  callers: readonly ScanRequest[],
): { request: ScanRequest; release: () => void } {
  const signals = callers.map(({ signal }) => signal);
  const fresh = callers.some((each) => each.bypassesCache) && { bypassesCache: true };
  if (!signals.every((signal) => signal !== undefined))
    return { request: { scan, signal: undefined, ...fresh }, release: () => undefined };
  const abort = new SharedAbort();
  return { request: { scan, signal: abort.signal, ...fresh }, release: abort.add(signals) };
}
