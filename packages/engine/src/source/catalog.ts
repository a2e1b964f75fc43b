import { didYouMean, ImkitError, quote } from '../error';
import type { SourceInput } from './definition';
import { describeSource } from './describe-source';
import { locateSource, type LocatedSource } from './locate-source';
import type { Source } from './source';

interface Entry {
  readonly located: LocatedSource;
  describing?: Promise<Source> | undefined;
  source?: Source;
}

/** An engine's sources by name. Each is described once, when it is first needed. */
export class Catalog {
  readonly #entries = new Map<string, Entry>();

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  set(name: string, input: SourceInput): void {
    this.#entries.set(name, { located: locateSource(name, input) });
  }

  /** Has a source described again, since its columns may have changed with its data. */
  forget(name: string): void {
    this.#entries.set(name, { located: this.#entry(name).located });
  }

  peek(name: string): Source | undefined {
    return this.#entries.get(name)?.source;
  }

  async describe(name: string): Promise<Source> {
    const entry = this.#entry(name);
    try {
      entry.source ??= await (entry.describing ??= describeSource(entry.located));
    } finally {
      entry.describing = undefined;
    }
    return entry === this.#entry(name) ? entry.source : this.describe(name);
  }

  #entry(name: string): Entry {
    const entry = this.#entries.get(name);
    if (entry) return entry;
    const message = `Unknown source ${quote(name)}.${didYouMean(name, this.names)}`;
    throw new ImkitError('UNKNOWN_SOURCE', message);
  }
}
