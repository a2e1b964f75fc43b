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

/** Sources that can be read at once, with the calendar and locale that they are seen in. */
export interface SourceReader extends Locale {
  readonly calendar: Calendar & Clock;
  /** A source by name, or that of a query with the fields which the query adds. */
  get(source: string | Query): Source;
}

/**
 * Interrupts work that needs a source which is not described yet. Whoever started the work loads
 * the source and starts again, so everything is synchronous once the sources are known.
 */
export class PendingSource extends Error {
  constructor(readonly source: string | Query) {
    super(`The source ${keyOf(source)} is not described yet.`);
  }
}

/** An engine's sources during one piece of work, which remembers those that failed. */
export class Sources implements SourceReader {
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
    // Most queries add nothing, and their source is then one object that caches can be keyed by.
    const name = typeof of === 'object' && !(of.joins ?? of.fields ?? of.subquery) ? of.source : of;
    const source = this.peek(name);
    if (source) return source;
    throw this.failure(name) ?? new PendingSource(name);
  }

  peek(name: string | Query): Source | undefined {
    return this.#engine.peekSource(name);
  }

  /** What the options of a source, or of the first that mentions a field, say of that field. */
  declared(field: string, source: string | undefined): FieldOptions {
    const names = source === undefined ? this.names : [source];
    return names.flatMap((name) => this.#engine.peekField(name, field) ?? [])[0] ?? {};
  }

  /** Why the engine would not apply a filter, if it would not. */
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

/** Whatever was thrown, as an error. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
