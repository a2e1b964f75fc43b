import {
  queryKey,
  type Calendar,
  type Clock,
  type Engine,
  type FieldOptions,
  type FieldType,
  type Locale,
  type Query,
  type Source,
} from '@imkit/engine';
import { matchingField, type FieldIdentity } from './filter/match-field';
import { isNamed, type StoredFilter } from './filter/stored-filter';

/** Synchronous access to source descriptions, with the engine's calendar and locale. */
export interface SourceReader extends Locale {
  readonly calendar: Calendar & Clock;
  /** Returns a source by name, or a query's source including the fields that the query adds. */
  get(source: string | Query): Source;
  /**
   * Whether a name in a rule, a restriction or a requirement means a filter. It can be the name or
   * the label of the filter's field in any source.
   */
  refersTo(name: string, filter: StoredFilter): boolean;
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

  /** Whether a source has yet to arrive. A change must not wait for it, as it may never come. */
  isPending(name: string): boolean {
    return this.#engine.isPending(name);
  }

  /** A field's declared options, from `source` or else from the first source that declares it. */
  declaredField(field: string, source: string | undefined): FieldOptions {
    const names = source === undefined ? this.names : [source];
    return names.flatMap((name) => this.#engine.peekField(name, field) ?? [])[0] ?? {};
  }

  /** The type of a filter's field, from its own source or else the first that is known to have it. */
  typeOf({
    field,
    type,
    source,
  }: Pick<StoredFilter, 'field'> & Partial<Pick<StoredFilter, 'type' | 'source'>>):
    FieldType | undefined {
    const names = this.names.filter((name) => name === (source ?? name));
    const described = names.flatMap((name) => this.peek(name)?.fields.get(field) ?? []);
    return type ?? described[0]?.type;
  }

  refersTo(name: string, filter: StoredFilter): boolean {
    if (isNamed(filter, name)) return true;
    // Two fields of one source are distinct even if they share a label.
    const sibling = this.names.includes(filter.source) && this.#field(filter.source, name);
    if (sibling && sibling.label === (filter.fieldLabel ?? filter.label)) return false;
    return this.names.some((source) => {
      const declared = [name, filter.field].flatMap((each) => this.#field(source, each) ?? []);
      const fields =
        this.peek(source)?.fields ?? new Map(declared.map((each) => [each.name, each]));
      const field = matchingField<FieldIdentity>(filter, { name: source, fields });
      return field?.name === name || field?.label === name;
    });
  }

  /** Where sources give one field name different labels, the first source that gives it this one. */
  sourceByLabel(field: string, label: string | undefined): string | undefined {
    if (label === undefined || label === field) return undefined;
    const labels = this.names.map((source) => this.#field(source, field)?.label ?? field);
    const isAmbiguous = labels.some((each) => each !== label && each !== field);
    return isAmbiguous ? this.names[labels.indexOf(label)] : undefined;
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

  /** A field of a source. Until the source is described, only its declared fields are known. */
  #field(source: string, name: string): FieldIdentity | undefined {
    const described = this.peek(source);
    if (described) return described.fields.get(name);
    const declared = this.#engine.peekField(source, name);
    return declared && { name, label: declared.label ?? name };
  }
}

function keyOf(source: string | Query): string {
  return queryKey(typeof source === 'string' ? { source } : source);
}

/** Converts a thrown value to an `Error`. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
