import { didYouMean, ImkitError, quote } from '../../language/error';
import { loadOnce } from '../../scan/async/load-once';
import { retrying } from '../../scan/async/retry';
import { run, type Need, type Task } from '../../scan/async/task';
import type { WireChange } from '../../scan/http/wire';
import type { Provider, TableSchema } from '../../scan/provider';
import type { SourceInput } from '../definition';
import { locateSource, type LocatedSource } from '../locate-source';
import type { Source } from '../source';
import { SourceVersion } from './source-version';

interface Entry {
  readonly located: LocatedSource;
  readonly source: Need<Source>;
  /** Has the source's table, and each that it or a query on it has joined. */
  readonly schemas: Map<string, Need<TableSchema>>;
  /** By branch. */
  readonly editions: Map<string, SourceVersion>;
}

/** What a registry needs of its engine. */
export interface RegistryHost {
  describe(located: LocatedSource, branch?: string): Task<Source>;
  /** Refuses what is wrong with a source before its provider has been asked. */
  check(located: LocatedSource): void;
  /** Frees what is held of a version that will not be read again. */
  drop(source: Source | undefined): void;
}

/** An engine's sources by name. Each is described once, when it is first needed. */
export class SourceRegistry {
  readonly #entries = new Map<string, Entry>();
  readonly #host: RegistryHost;

  constructor(host: RegistryHost) {
    this.#host = host;
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  namesOn(provider: Provider, table: string): string[] {
    return [...this.#entries.values()].flatMap(({ located }) =>
      located.provider === provider && located.table === table ? located.name : [],
    );
  }

  providerOf(name: string): Provider | undefined {
    return this.#entries.get(name)?.located.provider;
  }

  set(name: string, input: SourceInput): void {
    const located = locateSource(name, input);
    this.#host.check(located);
    this.#enter(located);
  }

  /** Has a source described again, since its columns may have changed with its data. */
  forget(name: string): void {
    this.#enter(this.#entry(name).located);
  }

  /** Ends the editions that a provider's change outdates, and names the sources that it touches. */
  outdate(provider: Provider, { tables, branch, columns }: WireChange): string[] {
    return [...this.#entries].flatMap(([name, entry]) => {
      const { located, source, schemas } = entry;
      const described = source.peek();
      if (located.provider !== provider || described?.isLive === false) return [];
      // Until a source is described there is no telling what it joins.
      if (described && tables?.some((table) => schemas.has(table)) === false) return [];
      // A store can list a field's members, which a result then has without scanning it.
      const isWhole = described?.stores.size || (!columns && tables?.includes(located.table));
      this.#end(entry, branch, isWhole ? undefined : (columns ?? tables));
      return name;
    });
  }

  fieldOptions(name: string): LocatedSource['fields'] {
    return this.#entries.get(name)?.located.fields;
  }

  source(name: string): Need<Source> {
    return {
      peek: () => this.#entries.get(name)?.source.peek(),
      fetch: async (signal) => {
        const entry = this.#entry(name);
        const source = await entry.source.fetch(signal);
        return entry === this.#entry(name) ? source : this.source(name).fetch(signal);
      },
    };
  }

  /** A source as it is on a branch. If its commits go unheard, no edition is used twice. */
  edition(name: string, branch: string, isFollowed: boolean): SourceVersion {
    const entry = this.#entry(name);
    if (!isFollowed && entry.source.peek()?.isLive) this.#end(entry, branch);
    let edition = entry.editions.get(branch);
    if (!edition || edition.isOutdated)
      edition = new SourceVersion(() => this.#host.describe(entry.located, branch), edition);
    entry.editions.set(branch, edition);
    return edition;
  }

  schema({ name, provider }: Source, table: string): Need<TableSchema> {
    const { schemas, located } = this.#entry(name);
    const schema = schemas.get(table) ?? loadOnce(() => retrying(() => provider.describe(table)));
    if (located.provider === provider) schemas.set(table, schema);
    return schema;
  }

  #enter(located: LocatedSource): void {
    const old = this.#entries.get(located.name);
    if (old) this.#end(old);
    this.#host.drop(old?.source.peek());
    const source = loadOnce(() => run(this.#host.describe(located)));
    this.#entries.set(located.name, { located, source, schemas: new Map(), editions: new Map() });
  }

  #end({ editions }: Entry, only?: string, names?: readonly string[]): void {
    for (const [branch, edition] of editions) {
      if (branch !== (only ?? branch)) continue;
      // Results that outlive this commit need the edition to hear of the next.
      if (!names) editions.delete(branch);
      edition.end(names);
      this.#host.drop(edition.source);
    }
  }

  #entry(name: string): Entry {
    const entry = this.#entries.get(name);
    if (entry) return entry;
    const message = `Unknown source ${quote(name)}.${didYouMean(name, this.names)}`;
    throw new ImkitError('UNKNOWN_SOURCE', message);
  }
}
