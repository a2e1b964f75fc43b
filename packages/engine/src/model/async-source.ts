import { isTableData } from '../scan/memory/table-data';
import type { AsyncSourceInput, SourceInput, SourceOptions, StoreOptions } from './definition';

/** A source that has yet to arrive. */
export interface AsyncSource {
  /** The options that are known beforehand. */
  readonly options: SourceOptions;
  /** Absent if only the app can supply the source, by setting it again. */
  readonly load?: (signal: AbortSignal) => Promise<SourceInput>;
  /** Whether each call of `load` fetches the source anew. */
  readonly canReload?: boolean;
}

/** Tells a source that is at hand from one that has yet to arrive. */
export function classifySource(input: AsyncSourceInput): { ready: SourceInput } | AsyncSource {
  if (input === undefined) return { options: {} };
  if (typeof input === 'function')
    return { options: {}, load: async (signal) => input({ signal }), canReload: true };
  if (isPromiseLike(input)) {
    silence(input);
    return { options: {}, load: async () => input };
  }
  if (isTableData(input) || typeof input !== 'object' || !input || Symbol.iterator in input)
    return { ready: input as SourceInput };

  const { data, ...options } = input;
  if (isPromiseLike(data)) silence(data);
  const isInPage = !options.provider && ('data' in input || 'provider' in input);
  if (isInPage && (data === undefined || lacksRows(options))) return { options };
  if (typeof data !== 'function' && !isPromiseLike(data)) return { ready: { ...options, data } };
  return {
    options,
    load: async (signal) => ({
      ...options,
      data: await (typeof data === 'function' ? data({ signal }) : data),
    }),
    canReload: typeof data === 'function',
  };
}

/** The promises that a server component passes to a client are not instances of `Promise`. */
function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** A promise may reject when its source has been replaced, and nobody waits for it. */
function silence(promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).catch(() => undefined);
}

/** Whether the rows of a join or a store are given as `undefined`. */
function lacksRows({ joins, stores }: Pick<SourceOptions, 'joins' | 'stores'>): boolean {
  const tables: Pick<StoreOptions, 'data' | 'joins'>[] = Object.values({ ...joins, ...stores });
  return tables.some((table) => ('data' in table && table.data === undefined) || lacksRows(table));
}
