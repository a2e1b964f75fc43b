import { checkKeys, quote } from '../language/error';
import type { JoinOptions } from '../language/extension';
import { rowsProvider } from '../scan/memory/memory-provider';
import { isTableData, tableOf } from '../scan/memory/table-data';
import type { Provider, TableSchema } from '../scan/provider';
import type { SourceInput, SourceOptions, StoreOptions } from './definition';
import { refuseSource } from './refuse-source';

/** A source's options with its table named, and the provider that holds it. */
export interface LocatedSource extends Omit<SourceOptions, 'data'> {
  readonly name: string;
  readonly provider: Provider;
  readonly table: string;
  /** The columns of a table, for a source whose rows are at hand. */
  readonly schemaOf?: (table: string) => TableSchema;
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
];

/** Checks what can be checked without asking the provider, and puts rows into one. */
export function locateSource(name: string, input: SourceInput): LocatedSource {
  const refuse: (problem: string) => never = (problem) =>
    refuseSource(`The source ${quote(name)} ${problem}`);
  if (input instanceof Promise) refuse('is a promise. Await it first.');
  // An Arrow table or a path would otherwise be taken for options.
  if (!isTableData(input) && Symbol.iterator in Object(input))
    refuse('must be an array of rows, or what readTable resolves to.');
  if (!input) refuse(`is ${quote(input)}. Give its rows, or [] while they load.`);
  const given: SourceOptions = isTableData(input) ? { data: input } : { ...input };
  checkKeys(given, SOURCE_KEYS, 'INVALID_SOURCE', `source ${quote(name)}`);
  const { data, provider, table = name, ...options } = given;
  if (provider instanceof Promise) refuse('has a promise as its provider. Await it first.');
  if (provider && !data) return { ...options, name, provider, table };
  if (provider || !isTableData(data))
    refuse('needs either an array of rows as data, or a provider.');

  // Joined rows become tables beside the source's own, so that they need not travel with scans.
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
    schemaOf: (path) => tables.get(path)!.schema,
  };
}
