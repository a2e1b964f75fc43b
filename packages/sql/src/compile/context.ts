import type { StoredTable } from '../database';
import type { Dialect } from '../dialect';

/** A table of a statement, under the alias that its columns are read through. */
export interface AliasedTable extends StoredTable {
  readonly alias: string;
}

/** What the parts of one statement are compiled in. */
export interface Context {
  readonly dialect: Dialect;
  /** The tables by the name of their join. The scan's own is under `undefined`. */
  readonly tables: ReadonlyMap<string | undefined, AliasedTable>;
  /** Binds a value and gives its placeholder, which must then appear in the statement. */
  readonly bind: (text: string) => string;
}

/** A value cast to a database's type. */
export function cast(value: string, sqlType: string): string {
  return `CAST(${value} AS ${sqlType})`;
}
