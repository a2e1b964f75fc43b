import { didYouMean, ImkitError, quote } from '../../language/error';
import { loadOnce } from '../../scan/async/load-once';
import { retrying } from '../../scan/async/retry';
import { run, type Loadable, type Task } from '../../scan/async/task';
import { untilAborted } from '../../scan/async/until-aborted';
import type { WireChange } from '../../scan/http/wire';
import type { Provider, TableSchema } from '../../scan/provider';
import type { ResolvedSource } from '../resolve-source';
import type { Source } from '../source';
import { SourceVersion } from './source-version';

interface SourceEntry {
  readonly resolved: ResolvedSource;
  readonly source: Loadable<Source>;
  /** The schemas of the source's table, and of every table that it or a query on it has joined. */
  readonly schemas: Map<string, Loadable<TableSchema>>;
  /** The latest version on each branch. */
  readonly versions: Map<string, SourceVersion>;
  isAnnounced?: boolean;
}

/** What a registry needs of its engine. */
export interface RegistryHost {
  describe(resolved: ResolvedSource, branch?: string): Task<Source>;
  /** Resolves when a pending source has arrived or has been replaced. */
  load(name: string): Promise<void>;
  /** Called with each new description of a source, before any query reads it. */
  onDescribed(name: string): void;
  /** Frees the cached scans and tiles of a version that will not be read again. */
  drop(source: Source | undefined): void;
}

/** An engine's sources by name. Each is described once, when it is first needed. */
export class SourceRegistry {
  /** How many times a source has been set or reset. */
  resets = 0;
  readonly #entries = new Map<string, SourceEntry>();
  readonly #host: RegistryHost;

  constructor(host: RegistryHost) {
    this.#host = host;
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  namesOn(provider: Provider, table: string): string[] {
    return [...this.#entries.values()].flatMap(({ resolved }) =>
      resolved.provider === provider && resolved.table === table ? resolved.name : [],
    );
  }

  resolvedOf(name: string): ResolvedSource {
    return this.#entry(name).resolved;
  }

  providerOf(name: string): Provider | undefined {
    return this.#entries.get(name)?.resolved.provider;
  }

  /** A source's definition. Throws if there is none of that name. */
  get(name: string): ResolvedSource {
    return this.#entry(name).resolved;
  }

  find(name: string): ResolvedSource | undefined {
    return this.#entries.get(name)?.resolved;
  }

  /**
   * Discards a source's description and caches, since its columns may have changed with its data.
   */
  reset(name: string): void {
    this.set(this.get(name));
  }

  /**
   * Ends the versions that a provider's change makes stale. Returns the affected sources' names.
   */
  applyChange(provider: Provider, { tables, branch, columns }: WireChange): string[] {
    return [...this.#entries].flatMap(([name, entry]) => {
      const { resolved, source, schemas } = entry;
      const described = source.peek();
      if (resolved.provider !== provider || described?.isLive === false) return [];
      // Until a source is described its joined tables are unknown, so assume that it is affected.
      if (described && tables?.some((table) => schemas.has(table)) === false) return [];
      // A store can supply a field's members, so a result can depend on it without scanning it.
      const affectsEverything =
        described?.stores.size || (!columns && tables?.includes(resolved.table));
      this.#endVersions(entry, branch, affectsEverything ? undefined : (columns ?? tables));
      return name;
    });
  }

  /** Ends every version of a source whose rows may have changed unannounced. */
  expire(name: string): void {
    this.#endVersions(this.#entry(name));
  }

  source(name: string): Loadable<Source> {
    return {
      peek: () => this.#entries.get(name)?.source.peek(),
      fetch: async (signal) => {
        const entry = this.#entry(name);
        const source = await (entry.resolved.isPending
          ? untilAborted(this.#host.load(name), signal)
          : entry.source.fetch(signal));
        if (!source || entry !== this.#entry(name)) return this.source(name).fetch(signal);
        if (!entry.isAnnounced) {
          entry.isAnnounced = true;
          this.#host.onDescribed(name);
        }
        return source;
      },
    };
  }

  /**
   * The current version of a source on a branch. A live source that is not subscribed to gets a new
   * version on every call, since commits to it would go unnoticed.
   */
  version(name: string, branch: string, isSubscribed: boolean): SourceVersion {
    const entry = this.#entry(name);
    if (!isSubscribed && entry.source.peek()?.isLive) this.#endVersions(entry, branch);
    let version = entry.versions.get(branch);
    if (!version || version.isOutdated)
      version = new SourceVersion(() => this.#host.describe(entry.resolved, branch), version);
    entry.versions.set(branch, version);
    return version;
  }

  schema({ name, provider }: Source, table: string): Loadable<TableSchema> {
    const { schemas, resolved } = this.#entry(name);
    const schema = schemas.get(table) ?? loadOnce(() => retrying(() => provider.describe(table)));
    if (resolved.provider === provider) schemas.set(table, schema);
    return schema;
  }

  set(resolved: ResolvedSource): void {
    this.resets++;
    const old = this.#entries.get(resolved.name);
    if (old) this.#endVersions(old);
    this.#host.drop(old?.source.peek());
    const source = loadOnce(() => run(this.#host.describe(resolved)));
    this.#entries.set(resolved.name, { resolved, source, schemas: new Map(), versions: new Map() });
  }

  #endVersions({ versions }: SourceEntry, only?: string, names?: readonly string[]): void {
    for (const [branch, version] of versions) {
      if (branch !== (only ?? branch)) continue;
      // Keep the version's change log if some results stay valid: they must see later commits.
      if (!names) versions.delete(branch);
      version.end(names);
      this.#host.drop(version.source);
    }
  }

  #entry(name: string): SourceEntry {
    const entry = this.#entries.get(name);
    if (entry) return entry;
    const message = `Unknown source ${quote(name)}.${didYouMean(name, this.names)}`;
    throw new ImkitError('UNKNOWN_SOURCE', message);
  }
}
