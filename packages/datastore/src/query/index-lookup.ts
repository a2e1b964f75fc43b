import { quoteName } from '@imkit/sql';
import type { StoreValue } from '../row/store-value';
import { normalizeValue } from '../row/value';
import { sameFields, type IndexSchema } from '../schema/schema';
import type { Bind } from '../storage/session';
import { literal } from '../storage/sql-value';
import type { StoreTable } from '../storage/store-table';

/** For each field that is tested for equality, the values that it may have. */
export type Equalities = ReadonlyMap<string, readonly StoreValue[]>;

/** A condition that an index can serve. It matches exactly the rows that have the listed values. */
export interface IndexLookup {
  readonly index: IndexSchema;
  /** DuckDB uses an index only when this is the one filter that reaches the table. */
  readonly sql: (bind: Bind) => string;
}

/** The maximum number of index entries to probe. With more, a table scan is as fast. */
const MAX_PROBES = 256;

/** Picks the most selective usable index: a unique one, or else the one with the most fields. */
export function findIndexLookup(
  table: StoreTable,
  equalities: Equalities,
): IndexLookup | undefined {
  const [index] = table.store.indexes
    .filter(({ fields }) => canUseIndex(fields, equalities))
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
    table.indexValue(fields, (field) =>
      literal(field, normalizeValue(field, probe[fields.indexOf(field.name)]), bind),
    );
  return {
    index,
    sql: (bind) =>
      `${quoteName(column)} IN (${probes.map((each) => entryOf(each, bind)).join(', ')})`,
  };
}

/** Whether an index on these fields could serve the lookup. A single-field index omits nulls. */
export function canUseIndex(fields: readonly string[], equalities: Equalities): boolean {
  const probes = fields.reduce((count, field) => count * (equalities.get(field)?.length ?? 0), 1);
  const hasNull = fields.length === 1 && equalities.get(fields[0]!)?.includes(null);
  return fields.length > 0 && probes > 0 && probes <= MAX_PROBES && !hasNull;
}
