import type { Value } from '../../language/value/value';
import { Column } from '../../scan/columns/column';
import { computeColumn } from '../../scan/columns/compute-column';
import { allRows, selectRows } from '../../scan/columns/select-rows';
import type { ColumnExpression, Condition, Expression } from '../../scan/expression';
import { LruMap } from '../../scan/lru-map';
import { valueTest } from '../../scan/predicate';
import type { Join, Scan, ScanResult } from '../../scan/scan';
import {
  canonical,
  columnsOf,
  expressionsOf,
  indexOfPart,
  keyOf,
  memoizeByIdentity,
  testsOf,
  withoutJoinAlias,
} from '../../scan/walk';

/** A larger table is joined by the provider. */
const MAX_LOOKUP_ROWS = 10_000;

/** A filter that matches more keys stays a filter on the join. */
const MAX_LISTED_KEYS = 500;

/** A many-to-one join that can be made in memory, after the rows are aggregated by its key. */
export interface Lookup {
  readonly join: Join;
  /** The key, as an expression on the scan's own table. */
  readonly key: Expression;
  /** Lists the joined table's key, and then the columns that the scans read. */
  readonly scan: Scan;
}

/** The lookups of some scans, by the key of their join. Those on one table share their scan. */
export function lookupsOf(scans: readonly Scan[]): Map<string, Lookup> {
  const uses = scans.flatMap((scan) => {
    const columns = expressionsOf(scan).flatMap(columnsOf);
    return scan.joins.filter(isSimpleLookup).map((join) => ({
      join,
      rows: tableScan(join, scan.branch),
      columns: columns.filter((column) => column.join === join.as).map(withoutAlias),
    }));
  });
  const lookups = new Map<string, Lookup>();
  for (const { join, rows } of uses) {
    if (lookups.has(keyOf(join))) continue;
    const columns = uses.flatMap((use) => (keyOf(use.rows) === keyOf(rows) ? use.columns : []));
    const scan = { ...rows, groups: [...rows.groups, ...canonical(columns)] };
    lookups.set(keyOf(join), { join, key: join.on[0]!.left, scan });
  }
  return lookups;
}

/** Whether a join is a lookup in a stored table, by one key of the scan's own table. */
function isSimpleLookup({ type, table, on, where = [] }: Join): boolean {
  const [pair, ...others] = on;
  if (type || typeof table !== 'string' || where.length > 0 || !pair || others.length > 0)
    return false;
  const { left, right, comparison, nullsMatch } = pair;
  const isOwn = columnsOf(left).every((column) => column.join === undefined);
  return isOwn && !comparison && !nullsMatch && right.kind === 'column' && left.type === right.type;
}

function tableScan({ table, on }: Join, branch: string | undefined): Scan {
  const key = withoutAlias(on[0]!.right);
  return {
    ...(branch !== undefined && { branch }),
    table,
    joins: [],
    where: [{ kind: 'not', condition: { kind: 'in', of: key, values: [null] } }],
    groups: [key],
    aggregates: [],
    raw: true,
    limit: MAX_LOOKUP_ROWS + 1,
  };
}

const withoutAlias = memoizeByIdentity(withoutJoinAlias);

/** The row of each key. Empty if the table is too large, or repeats a key. */
const rowsByKey = memoizeByIdentity(({ rowCount, columns: [keys = []] }: ScanResult) => {
  const rows = new Map(keys.map((key, row) => [key, row]));
  if (rowCount > MAX_LOOKUP_ROWS || rows.size < rowCount) rows.clear();
  return rows;
});

/** Whether a lookup's result is the whole table, with no key repeated. */
export function isUsable(table: ScanResult): boolean {
  return rowsByKey(table).size === table.rowCount;
}

/** The values of a joined column for some keys, with null where a key has no match. */
export function lookUp(
  lookup: Lookup,
  table: ScanResult,
  column: ColumnExpression,
  keys: Column,
): Column {
  const rows = rowsByKey(table);
  const values = table.columns[indexOfPart(withoutAlias(column), lookup.scan.groups)]!;
  return keys.map(column.type, (key) => values[rows.get(key) ?? -1] ?? null);
}

/** Whether a condition reads this lookup's columns, and no others. */
export function isOnLookup(condition: Condition, { join }: Lookup): boolean {
  const columns = testsOf(condition).flatMap((test) => columnsOf(test.of));
  return columns.length > 0 && columns.every((column) => column.join === join.as);
}

/**
 * Turns a condition on a lookup's columns into a list of keys, unless the list is too long. It leaves
 * out keys that the scan's other conditions, `where`, rule out.
 */
export function keyCondition(
  condition: Condition,
  lookup: Lookup,
  table: ScanResult,
  where: readonly Condition[],
): Condition | undefined {
  const { keys, isNegated } = keysMatching(condition, lookup, table);
  const keyTests = where.flatMap((each) =>
    'of' in each && keyOf(each.of) === keyOf(lookup.key) ? valueTest(each) : [],
  );
  const values = keys.filter((key) => keyTests.every((passes) => passes(key)));
  if (values.length > MAX_LISTED_KEYS) return undefined;
  const listed: Condition = { kind: 'in', of: lookup.key, values: values.sort() };
  return isNegated ? { kind: 'not', condition: listed } : listed;
}

/** The keys that pass a condition or, if a key with no match passes it, those that fail. */
interface KeyMatch {
  readonly keys: readonly Value[];
  readonly isNegated: boolean;
}

/** The scans of one change share their filters, so each is evaluated once for a table. */
const keyMatchesOf = memoizeByIdentity<ScanResult, LruMap<KeyMatch>>(() => new LruMap(16));

function keysMatching(condition: Condition, lookup: Lookup, table: ScanResult): KeyMatch {
  const id = keyOf(lookup.key) + keyOf(condition);
  const known = keyMatchesOf(table).get(id);
  if (known) return known;
  // The last row stands for every key that has no match.
  const unmatched = table.rowCount;
  const all = Column.of(lookup.key.type, table.columns[0]!).take(allRows(unmatched + 1));
  const read = (expression: Expression): Column =>
    expression.kind === 'column'
      ? lookUp(lookup, table, expression, all)
      : computeColumn(expression, all.length, read);
  const passing = new Set(selectRows(allRows(all.length), [condition], read));
  const isNegated = passing.has(unmatched);
  const keys = table.columns[0]!.filter((_, row) => passing.has(row) !== isNegated);
  return keyMatchesOf(table).set(id, { keys, isNegated });
}
