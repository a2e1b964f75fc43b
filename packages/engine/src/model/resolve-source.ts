import { checkKeys, quote } from '../language/error';
import type { JoinOptions } from '../language/extension';
import { rowsProvider } from '../scan/memory/memory-provider';
import { isTableData, tableOf, type DataTable } from '../scan/memory/table-data';
import type { Provider } from '../scan/provider';
import type { SourceInput, SourceOptions, StoreOptions } from './definition';
import { refuseSource } from './refuse-source';

/** A source's options, normalized to have a provider and a table name. */
export interface ResolvedSource extends Omit<SourceOptions, 'data'> {
  readonly name: string;
  readonly provider: Provider;
  readonly table: string;
  /** The provider's tables. Present only if the source's rows are in memory. */
  readonly tables?: ReadonlyMap<string, DataTable>;
  /** Set while the source has yet to arrive. Its provider is then a stand-in with no tables. */
  readonly isPending?: boolean;
  /** Set if a pending source is `undefined`, so that it may never arrive. */
  readonly isAbsent?: boolean;
}

const SOURCE_KEYS = [
  'data',
  'provider',
  'table',
  'joins',
  'fields',
  'hierarchies',
  'measures',
  'stores',
  'refetchInterval',
  'reloadKey',
];

/** A timer that is set for longer fires at once. */
const MAX_INTERVAL_MS = 2 ** 31 - 1;

/** Validates a source's options without calling its provider. Wraps `data` in a memory provider. */
export function resolveSource(name: string, input: SourceInput): ResolvedSource {
  const refuse: (problem: string) => never = (problem) =>
    refuseSource(`The source ${quote(name)} ${problem}`);
  // An Arrow table or a file path would otherwise be mistaken for an options object.
  if (!isTableData(input) && Symbol.iterator in Object(input))
    refuse('must be an array of rows, or what readTable resolves to.');
  if (input === undefined) refuse('was loaded as undefined. Return its rows.');
  if (!input) refuse(`is ${quote(input)}. Give its rows, or undefined while they load.`);
  const given: SourceOptions = isTableData(input) ? { data: input } : { ...input };
  checkKeys(given, SOURCE_KEYS, 'INVALID_SOURCE', `source ${quote(name)}`);
  const { data, provider, table = name, ...options } = given;
  const { refetchInterval: ms = 1 } = options;
  if (!(typeof ms === 'number' && ms >= 1 && ms <= MAX_INTERVAL_MS))
    refuse(`has ${quote(ms)} as its refetchInterval. Give milliseconds, such as 30000.`);
  if (provider instanceof Promise) refuse('has a promise as its provider. Await it first.');
  if (provider && !data) return { ...options, name, provider, table };
  if (provider || !isTableData(data))
    refuse('needs either an array of rows as data, or a provider.');

  // Register joined rows as tables of the same provider, so that scans need not embed them.
  const tables = new Map([[table, tableOf(table, data)]]);
  const register = <Joined extends JoinOptions | StoreOptions>(
    all: Readonly<Record<string, Joined>> | undefined,
    prefix: string,
  ): Record<string, Joined> => {
    const entries = Object.entries(all ?? {}).map(([as, joined]): [string, Joined] => {
      if (!isTableData(joined.data))
        refuse(`has its rows in the page, so ${quote(as)} needs rows as data too.`);
      const path = `${prefix}.${as}`;
      tables.set(path, tableOf(path, joined.data));
      const references = 'joins' in joined && { joins: register(joined.joins, path) };
      return [as, { ...joined, data: undefined, table: path, ...references }];
    });
    return Object.fromEntries(entries);
  };
  return {
    ...options,
    name,
    table,
    joins: register(options.joins, table),
    stores: register(options.stores, table),
    provider: rowsProvider(tables),
    tables,
  };
}
