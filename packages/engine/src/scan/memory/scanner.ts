import { runUnsliced, type Sliced } from '../async/time-slices';
import type { Column } from '../columns/column';
import { computeColumn } from '../columns/compute-column';
import { BLOCK_ROWS } from '../columns/row-block';
import { listRows, scanColumns } from '../columns/scan-columns';
import { allRows, Selection, selectRows, type ColumnReader } from '../columns/select-rows';
import { sortAndPage } from '../columns/sort-rows';
import type { Expression } from '../expression';
import { LruMap } from '../lru-map';
import { scanTypes, type Relation, type Scan, type ScanResult, type VirtualTable } from '../scan';
import { distinct, expressionsOf, requiredJoins, keyOf, withoutJoinAlias } from '../walk';
import { joinRows } from './join-rows';
import type { Table } from './table';
import { ValueTable } from './value-table';

type From = Pick<Scan, 'table' | 'joins'>;

/** Runs scans on in-memory tables, and caches recently computed columns and joins. */
export class Scanner {
  readonly #tableNamed: (name: string) => Table;
  readonly #tables = new WeakMap<object, Table>();
  /** Computed and joined columns. Each entry's weight is its bytes per row. */
  readonly #columns = new LruMap<Column>(32);
  /** Lets the scans of one filter change share a selection. Weak references free it afterwards. */
  readonly #selections = new LruMap<WeakRef<Selection>>(8);
  readonly #joinedRows = new LruMap<ReturnType<typeof joinRows>>(4);

  constructor(tableNamed: (name: string) => Table) {
    this.#tableNamed = tableNamed;
  }

  run(scan: Scan): ScanResult {
    return runUnsliced(this.#steps(scan));
  }

  /** Runs a scan in time slices, so that the page stays responsive. A small table takes only one. */
  *slices(scan: Scan): Sliced<ScanResult> {
    return this.isLarge(scan) ? yield* this.#steps(scan) : this.run(scan);
  }

  /** Whether a scan reads enough rows to take several slices. */
  isLarge(scan: Scan): boolean {
    return this.#rowCount(scan) > BLOCK_ROWS;
  }

  *#steps(scan: Scan): Sliced<ScanResult> {
    const columns = new Map<string, Column>();
    for (const expression of distinct(expressionsOf(scan))) {
      columns.set(keyOf(expression), this.#read(expression, scan));
      yield;
    }
    const read: ColumnReader = (expression) => columns.get(keyOf(expression))!;
    const blocks = yield* this.#select(scan, read).blocks();
    return scan.raw
      ? listRows(scan, blocks, read)
      : sortAndPage(yield* scanColumns(scan, blocks, read), scan);
  }

  #select(scan: Scan, read: ColumnReader): Selection {
    const { table, where } = scan;
    const joins = requiredJoins(expressionsOf({ where, groups: [], aggregates: [] }), scan.joins);
    const key = fromKey({ table, joins }) + keyOf(where);
    const selection =
      this.#selections.get(key)?.deref() ?? new Selection(this.#rowCount(scan), where, read);
    this.#selections.set(key, new WeakRef(selection));
    return selection;
  }

  #table(relation: Relation): Table {
    if (typeof relation === 'string') return this.#tableNamed(relation);
    let table = this.#tables.get(relation);
    if (!table) {
      table = new ValueTable(
        relation.kind === 'values' ? relation.columns : this.#outputs(relation.scan),
      );
      this.#tables.set(relation, table);
    }
    return table;
  }

  #outputs(scan: Scan): VirtualTable['columns'] {
    const types = scanTypes(scan);
    return this.run(scan).columns.map((values, i) => ({
      name: String(i),
      type: types[i]!,
      values,
    }));
  }

  #rowCount({ table, joins }: From): number {
    // Only inner and left joins can change the number of rows. A many-to-one lookup cannot.
    const rowChangingJoins = requiredJoins([], joins);
    if (rowChangingJoins.length === 0) return this.#table(table).rowCount;
    return this.#lastJoin({ table, joins: rowChangingJoins }).left.length;
  }

  #read(expression: Expression, { table, joins }: From): Column {
    const from = { table, joins: requiredJoins([expression], joins) };
    if (expression.kind === 'column' && from.joins.length === 0) {
      return this.#table(table).column(expression.name, expression.type, expression.timeZone);
    }
    const key = fromKey(from) + keyOf(expression);
    const column = this.#columns.get(key) ?? this.#derive(expression, from);
    return this.#columns.set(key, column, column.codes.BYTES_PER_ELEMENT);
  }

  #derive(expression: Expression, from: From): Column {
    if (expression.kind !== 'column') {
      return computeColumn(expression, this.#rowCount(from), (operand) =>
        this.#read(operand, from),
      );
    }
    const last = from.joins.at(-1)!;
    const { left, right } = this.#lastJoin(from);
    return expression.join === last.as
      ? this.#table(last.table)
          .column(expression.name, expression.type, expression.timeZone)
          .take(right)
      : this.#read(expression, { ...from, joins: from.joins.slice(0, -1) }).take(left);
  }

  /** The row pairs of the last join: rows of the earlier joins' result, with rows of its table. */
  #lastJoin(from: From): ReturnType<typeof joinRows> {
    const key = fromKey(from);
    const known = this.#joinedRows.get(key);
    if (known) return known;
    const join = from.joins.at(-1)!;
    const before = { ...from, joins: from.joins.slice(0, -1) };
    const readRight = (expression: Expression): Column =>
      this.#read(withoutJoinAlias(expression), { table: join.table, joins: [] });
    const left = {
      rowCount: this.#rowCount(before),
      columns: join.on.map((pair) => this.#read(pair.left, before)),
    };
    const { rowCount } = this.#table(join.table);
    const right = { rowCount, columns: join.on.map((pair) => readRight(pair.right)) };
    const eligible = selectRows(allRows(rowCount), join.where ?? [], readRight);
    return this.#joinedRows.set(key, joinRows(join, left, right, eligible));
  }
}

function fromKey({ table, joins }: From): string {
  return [table, ...joins].map(keyOf).join();
}
