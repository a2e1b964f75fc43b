import { quoteName } from '@imkit/sql';
import type { StoreValue } from '../row/store-value';
import { valueOf } from '../row/value';
import { sameFields, type IndexSchema } from '../schema/schema';
import type { Bind } from '../storage/session';
import { literal } from '../storage/sql-value';
import type { Table } from '../storage/table';

/** The values that some fields must have. */
export type Equalities = ReadonlyMap<string, readonly StoreValue[]>;

/** A test that an index can answer. It holds for exactly the rows whose fields have listed values. */
export interface LookUp {
  readonly index: IndexSchema;
  /** DuckDB uses an index only when this is the one filter that reaches the table. */
  readonly sql: (bind: Bind) => string;
}

/** The most entries to seek in an index. For more, a scan is as quick. */
const MAX_PROBES = 256;

/** The look-up in the index that promises the fewest rows: a unique one, or else the widest. */
export function findLookUp(table: Table, equalities: Equalities): LookUp | undefined {
  const [index] = table.store.indexes
    .filter(({ fields }) => canSeek(fields, equalities))
    .sort((a, b) => Number(b.unique) - Number(a.unique) || b.fields.length - a.fields.length);
  if (!index) return undefined;
  const { fields, column } = table.layout.indexes.find((each) =>
    sameFields(each.fields, index.fields),
  )!;
  const probes = fields.reduce<StoreValue[][]>(
    (heads, field) =>
      heads.flatMap((head) => equalities.get(field)!.map((value) => [...head, value])),
    [[]],
  );
  const entryOf = (probe: readonly StoreValue[], bind: Bind): string =>
    table.indexed(fields, (field) =>
      literal(field, valueOf(field, probe[fields.indexOf(field.name)]), bind),
    );
  return {
    index,
    sql: (bind) =>
      `${quoteName(column)} IN (${probes.map((each) => entryOf(each, bind)).join(', ')})`,
  };
}

/** Whether an index on some fields could find the rows. One on a single field leaves out nulls. */
export function canSeek(fields: readonly string[], equalities: Equalities): boolean {
  const probes = fields.reduce((count, field) => count * (equalities.get(field)?.length ?? 0), 1);
  const hasNull = fields.length === 1 && equalities.get(fields[0]!)?.includes(null);
  return fields.length > 0 && probes > 0 && probes <= MAX_PROBES && !hasNull;
}
