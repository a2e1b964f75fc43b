import { isTableData } from '../scan/memory/table-data';
import type {
  AsyncSourceInput,
  AsyncSourceOptions,
  SourceInput,
  SourceOptions,
  StoreOptions,
} from './definition';

/** A source that has yet to arrive. */
export interface AsyncSource {
  /** The options that are known beforehand. */
  readonly options: SourceOptions;
  /** Absent if only the app can supply the source, by setting it again. */
  readonly load?: (signal: AbortSignal) => Promise<SourceInput>;
  /** Whether each call of `load` fetches the source anew. */
  readonly canReload?: boolean;
}

/** A source, apart from the function or the promise that is the whole of it, or its `data`. */
interface SourceParts {
  readonly options: Omit<AsyncSourceOptions, 'data'>;
  readonly loader?: (options: { readonly signal: AbortSignal }) => unknown;
  readonly promise?: Promise<unknown>;
}

/** Finds the part of a source that arrives later. A promise's rejection then counts as handled. */
export function splitSource(input: AsyncSourceInput): SourceParts {
  const { data, ...options } = isOptions(input) ? input : { data: input };
  if (typeof data === 'function') return { options, loader: data };
  return isPromiseLike(data) ? { options, promise: silenced(data) } : { options };
}

/** Tells a source that is at hand from one that has yet to arrive. */
export function classifySource(input: AsyncSourceInput): { ready: SourceInput } | AsyncSource {
  if (input === undefined) return { options: {} };
  const { options, loader, promise } = splitSource(input);
  if (isOptions(input)) {
    const isInPage = !options.provider && ('data' in input || 'provider' in input);
    if (isInPage && (input.data === undefined || lacksRows(options))) return { options };
  }
  if (!loader && !promise) return { ready: input as SourceInput };
  return {
    options,
    async load(signal) {
      const data = await (promise ?? loader?.({ signal }));
      return (isOptions(input) ? { ...options, data } : data) as SourceInput;
    },
    canReload: loader !== undefined,
  };
}

function isOptions(input: AsyncSourceInput): input is AsyncSourceOptions {
  if (typeof input !== 'object' || !input) return false;
  return !isTableData(input) && !isPromiseLike(input) && !(Symbol.iterator in input);
}

/** The promises that a server component passes to a client are not instances of `Promise`. */
function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** A promise may reject when its source has been replaced, and nobody waits for it. */
function silenced(given: PromiseLike<unknown>): Promise<unknown> {
  const promise = Promise.resolve(given);
  promise.catch(() => undefined);
  return promise;
}

/** Whether the rows of a join or a store are given as `undefined`. */
function lacksRows({ joins, stores }: Pick<SourceOptions, 'joins' | 'stores'>): boolean {
  const tables: Pick<StoreOptions, 'data' | 'joins'>[] = Object.values({ ...joins, ...stores });
  return tables.some((table) => ('data' in table && table.data === undefined) || lacksRows(table));
}
