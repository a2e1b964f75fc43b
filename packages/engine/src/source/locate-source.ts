import { checkKeys, ImkitError, quote } from '../error';
import { memoryProvider } from '../memory/memory-provider';
import type { Rows } from '../memory/row-table';
import type { Provider } from '../scan/provider';
import type { SourceInput, SourceOptions } from './definition';

/** A source's options with its table named, and the provider that holds it. */
export interface LocatedSource extends Omit<SourceOptions, 'data'> {
  readonly name: string;
  readonly provider: Provider;
  readonly table: string;
}

const SOURCE_KEYS = ['data', 'provider', 'table', 'joins', 'fields', 'hierarchies', 'measures'];

/** Checks what can be checked without asking the provider, and puts rows into one. */
export function locateSource(name: string, input: SourceInput): LocatedSource {
  const refuse: (problem: string) => never = (problem) => {
    throw new ImkitError('INVALID_SOURCE', `The source ${quote(name)} ${problem}`);
  };
  if (input instanceof Promise) refuse('is a promise. Await it first.');
  const given: SourceOptions = isRows(input) ? { data: input } : { ...input };
  checkKeys(given, SOURCE_KEYS, 'INVALID_SOURCE', `source ${quote(name)}`);
  const { data, provider, table = name, ...options } = given;
  if (provider instanceof Promise) refuse('has a promise as its provider. Await it first.');
  if (provider && !data) return { ...options, name, provider, table };
  if (provider || !isRows(data)) refuse('needs either an array of rows as data, or a provider.');

  // Joined rows become tables beside the source's own, so that they need not travel with scans.
  const tables: [string, Rows][] = [[table, data]];
  const joins = Object.entries(options.joins ?? {}).map(([as, { data: rows, ...join }]) => {
    if (!isRows(rows))
      refuse(`has its rows in the page, so its join ${quote(as)} needs rows as data too.`);
    tables.push([`${table}.${as}`, rows]);
    return [as, { ...join, table: `${table}.${as}` }] as const;
  });
  const holder = memoryProvider(Object.fromEntries(tables));
  return { ...options, name, provider: holder, table, joins: Object.fromEntries(joins) };
}

function isRows(input: unknown): input is Rows {
  return Array.isArray(input);
}
