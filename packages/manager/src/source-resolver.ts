import {
  queryKey,
  type Calendar,
  type Clock,
  type Engine,
  type FieldOptions,
  type Locale,
  type Query,
  type Source,
} from '@imkit/engine';
import type { StoredFilter } from './filter/stored-filter';

/** Synchronous access to source descriptions, with the engine's calendar and locale. */
export interface SourceReader extends Locale {
  readonly calendar: Calendar & Clock;
  /** Returns a source by name, or a query's source including the fields that the query adds. */
  get(source: string | Query): Source;
}

/**
 * Thrown when a task needs a source that is not described yet. The caller loads the source and
 * retries the task, so tasks are synchronous once their sources are known.
 */
export class PendingSourceError extends Error {
  constructor(readonly source: string | Query) {
    super(`The source ${keyOf(source)} is not described yet.`);
  }
}

/** Looks up an engine's sources for one task, and remembers which of them failed to load. */
export class SourceResolver implements SourceReader {
  readonly calendar: Calendar & Clock;
  readonly locale: string;
  readonly #engine: Engine;
  readonly #failures = new Map<string, Error>();

  constructor(engine: Engine) {
    this.#engine = engine;
    this.calendar = engine.calendar;
    this.locale = engine.locale;
  }

  get names(): string[] {
    return this.#engine.sources;
  }

  get(of: string | Query): Source {
    // Most queries add no fields. Looking those up by name returns one shared object, which caches
    // can use as a key.
    const name = typeof of === 'object' && !(of.joins ?? of.fields ?? of.subquery) ? of.source : of;
    const source = this.peek(name);
    if (source) return source;
    throw this.failure(name) ?? new PendingSourceError(name);
  }

  peek(name: string | Query): Source | undefined {
    return this.#engine.peekSource(name);
  }

  /** A field's declared options, from `source` or else from the first source that declares it. */
  declaredField(field: string, source: string | undefined): FieldOptions {
    const names = source === undefined ? this.names : [source];
    return names.flatMap((name) => this.#engine.peekField(name, field) ?? [])[0] ?? {};
  }

  /** The reason why the filter's field cannot be filtered, or undefined if it can. */
  whyUnfilterable({ source, field }: StoredFilter): string | undefined {
    return this.peek(source)?.fields.get(field)?.unfilterable;
  }

  failure(name: string | Query): Error | undefined {
    return this.#failures.get(keyOf(name));
  }

  async load(name: string | Query): Promise<void> {
    try {
      await this.#engine.describe(name);
    } catch (error) {
      this.#failures.set(keyOf(name), toError(error));
    }
  }
}

function keyOf(source: string | Query): string {
  return queryKey(typeof source === 'string' ? { source } : source);
}

/** Converts a thrown value to an `Error`. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
