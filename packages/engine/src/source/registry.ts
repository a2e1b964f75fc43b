import { retrying } from '../cache/retry';
import { didYouMean, ImkitError, quote } from '../error';
import type { Provider, TableSchema } from '../scan/provider';
import type { Need } from '../task/task';
import type { SourceInput } from './definition';
import { locateSource, type LocatedSource } from './locate-source';
import type { Source } from './source';

/** A value that is loaded once for everyone who asks. A failure is not remembered. */
function shared<Value>(load: () => Promise<Value>): Need<Value> {
  let value: Value | undefined;
  let loading: Promise<Value> | undefined;
  return {
    peek: () => value,
    fetch: async () => (value ??= await (loading ??= load().finally(() => (loading = undefined)))),
  };
}

interface Entry {
  readonly located: LocatedSource;
  readonly source: Need<Source>;
  readonly schemas: Map<string, Need<TableSchema>>;
}

/** An engine's sources by name. Each is described once, when it is first needed. */
export class SourceRegistry {
  readonly #entries = new Map<string, Entry>();
  readonly #describe: (located: LocatedSource) => Promise<Source>;

  readonly #check: (located: LocatedSource) => void;

  /** `check` refuses what is wrong with a source before its provider has been asked. */
  constructor(
    describe: (located: LocatedSource) => Promise<Source>,
    check: (located: LocatedSource) => void,
  ) {
    this.#check = check;
    this.#describe = describe;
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
    this.#check(located);
    this.#enter(located);
  }

  /** Has a source described again, since its columns may have changed with its data. */
  forget(name: string): void {
    this.#enter(this.#entry(name).located);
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

  schema({ name, provider }: Source, table: string): Need<TableSchema> {
    const { schemas, located } = this.#entry(name);
    const schema = schemas.get(table) ?? shared(() => retrying(() => provider.describe(table)));
    if (located.provider === provider) schemas.set(table, schema);
    return schema;
  }

  #enter(located: LocatedSource): void {
    const source = shared(() => this.#describe(located));
    this.#entries.set(located.name, { located, source, schemas: new Map() });
  }

  #entry(name: string): Entry {
    const entry = this.#entries.get(name);
    if (entry) return entry;
    const message = `Unknown source ${quote(name)}.${didYouMean(name, this.names)}`;
    throw new ImkitError('UNKNOWN_SOURCE', message);
  }
}
