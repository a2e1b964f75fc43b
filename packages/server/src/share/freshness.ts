import { BATCH_CONTENT_TYPE, LruMap } from '@imkit/engine';

/** How many users' latest descriptions are remembered. */
const MAX_USERS = 10_000;

/**
 * Works out how old a shared answer may be. A client that knows batches says so in each. An older
 * one cannot, but it describes its tables again after `invalidate`, so it gets nothing from before.
 */
export class Freshness {
  readonly #describedAt = new LruMap<number>(MAX_USERS);

  recordDescription(request: Request, tag = ''): void {
    if (!knowsBatches(request)) this.#describedAt.set(tag, performance.now());
  }

  /** The time before which a scan began too early for this request. */
  notBefore(request: Request, tag = '', maxAge = Infinity): number {
    const describedAt = knowsBatches(request) ? undefined : this.#describedAt.get(tag);
    return Math.max(describedAt ?? -Infinity, performance.now() - maxAge);
  }
}

function knowsBatches({ headers }: Request): boolean {
  return headers.get('accept')?.includes(BATCH_CONTENT_TYPE) === true;
}
