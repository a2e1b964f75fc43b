import { checkKeys, ImkitError, quote } from '../error';
import { memoryProvider } from '../memory/memory-provider';
import type { Rows } from '../memory/row-table';
import type { Provider } from '../scan/provider';
import type { JoinOptions, SourceInput, SourceOptions } from './definition';

/** A source's options with every table named, and the provider that holds them. */
export interface LocatedSource extends Pick<SourceOptions, 'fields' | 'hierarchies'> {
  readonly name: string;
  readonly provider: Provider;
  readonly table: string;
  readonly joins: readonly { as: string; table: string; on: JoinOptions['on'] }[];
}

const SOURCE_KEYS = ['data', 'provider', 'table', 'joins', 'fields', 'hierarchies'];

/** Checks what can be checked without asking the provider, and puts rows into one. */
export function locateSource(name: string, input: SourceInput): LocatedSource {
  const where = `source ${quote(name)}`;
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_SOURCE', `The ${where} ${problem}`);
  };
  if (input instanceof Promise) refuse('is a promise. Await it first.');
  const options = isRows(input) ? { data: input } : ((input as SourceOptions | null) ?? {});
  checkKeys(options, SOURCE_KEYS, 'INVALID_SOURCE', where);
  const { data, provider, table = name, fields, hierarchies } = options;
  if (provider instanceof Promise) refuse('has a promise as its provider. Await it first.');
  if (provider ? data : !isRows(data))
    refuse('needs either an array of rows as data, or a provider.');

  const rows: [string, Rows][] = data ? [[table, data]] : [];
  const joins = Object.entries(options.joins ?? {}).map(([as, join]) => {
    checkKeys(join, ['table', 'data', 'on'], 'INVALID_SOURCE', `the join ${quote(as)} of ${where}`);
    if (Object.keys((join.on as object | undefined) ?? {}).length === 0) {
      refuse(`needs keys for its join ${quote(as)}, such as on: { origin: 'code' }.`);
    }
    if (provider ? join.data : !isRows(join.data)) {
      refuse(
        `must hold its join ${quote(as)} in the same way as itself: as data, or as a table of its provider.`,
      );
    }
    const joined = join.data ? `${table}.${as}` : (join.table ?? as);
    if (join.data) rows.push([joined, join.data]);
    return { as, table: joined, on: join.on };
  });
  const holder = provider ?? memoryProvider(Object.fromEntries(rows));
  return { name, provider: holder, table, joins, fields, hierarchies };
}

function isRows(input: unknown): input is Rows {
  return Array.isArray(input);
}
