import type { Calendar, Clock, Engine, Locale, Source } from '@imkit/engine';

/** Sources that can be read at once, with the calendar and locale that they are seen in. */
export interface SourceReader extends Locale {
  readonly calendar: Calendar & Clock;
  get(name: string): Source;
}

/**
 * Interrupts work that needs a source which is not described yet. Whoever started the work loads
 * the source and starts again, so everything is synchronous once the sources are known.
 */
export class PendingSource extends Error {
  constructor(readonly source: string) {
    super(`The source "${source}" is not described yet.`);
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

  get(name: string): Source {
    const source = this.peek(name);
    if (source) return source;
    throw this.failure(name) ?? new PendingSource(name);
  }

  peek(name: string): Source | undefined {
    return this.#engine.peekSource(name);
  }

  failure(name: string): Error | undefined {
    return this.#failures.get(name);
  }

  async load(name: string): Promise<void> {
    try {
      await this.#engine.describe(name);
    } catch (error) {
      this.#failures.set(name, toError(error));
    }
  }
}

/** Whatever was thrown, as an error. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
