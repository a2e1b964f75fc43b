import { runUnsliced, type Sliced } from '../async/time-slices';
import { Column } from '../columns/column';
import { computeInSlices } from '../columns/compute-column';
import { BLOCK_ROWS, blocksOf, type RowBlock } from '../columns/row-block';
import { listRows, rowsOf, scanColumns } from '../columns/scan-columns';
import {
  compileRowFilter,
  Selection,
  type ColumnReader,
  type RowFilter,
} from '../columns/select-rows';
import { sortAndPage } from '../columns/sort-rows';
import type { Expression } from '../expression';
import { storedList, testsElement, unnestingOf, type Unnesting } from '../lists';
import { LruMap } from '../lru-map';
import { scanTypes, type Relation, type Scan, type ScanResult, type VirtualTable } from '../scan';
import { ScanSizeError } from '../size-error';
import {
  distinct,
  expressionsOf,
  keyOf,
  mapTests,
  operandsOf,
  requiredJoins,
  withoutJoinAlias,
} from '../walk';
import { joinRows, type JoinedRows } from './join-rows';
import type { Table } from './table';
import { testLists, unnest } from './unnest';
import { ValueTable } from './value-table';

/** The rows that a scan reads. */
interface From extends Pick<Scan, 'table' | 'joins'> {
  readonly maxBytes: number;
  /** The most rows that the joins may make. */
  readonly maxRows: number;
}

/** The rows that pass a scan's conditions, and their columns. */
interface SelectedRows {
  readonly read: ColumnReader;
  readonly blocks: readonly RowBlock[];
}

/** Lists may make this many rows of each row, beyond what joins may. */
const USUAL_ELEMENTS = 8;
/** A scan with more expressions than this reads smaller blocks, and its joins may make fewer rows. */
const USUAL_EXPRESSIONS = 64;
/** However low `maxBytes` is, a scan may use this much on the way to its result. */
const MIN_WORKING_BYTES = 32_000_000;
const CELL_BYTES = 8;

/** Runs scans on in-memory tables, and caches recently computed columns and joins. */
export class Scanner {
  readonly #tableNamed: (name: string) => Table;
  readonly #tables = new WeakMap<object, Table>();
  /** Computed and joined columns. Each entry's weight is its bytes per row. */
  readonly #columns = new LruMap<Column>(32);
  /** Lets the scans of one filter change share a selection. Weak references free it afterwards. */
  readonly #selections = new LruMap<WeakRef<Selection>>(8);
  readonly #joinedRows = new LruMap<JoinedRows>(4);

  constructor(tableNamed: (name: string) => Table) {
    this.#tableNamed = tableNamed;
  }

  run(scan: Scan): ScanResult {
    return runUnsliced(this.steps(scan));
  }

  /** Whether a scan reads enough rows to take several slices. */
  isLarge(scan: Scan): boolean {
    const from = { ...scan, maxBytes: Infinity, maxRows: Infinity };
    return runUnsliced(this.#rowCount(from)) > BLOCK_ROWS;
  }

  /** Runs a scan as work that can be paused. It throws rather than take much more than `maxBytes`. */
  *steps(scan: Scan, maxBytes = Infinity): Sliced<ScanResult> {
    const { table, joins, groups, aggregates } = scan;
    const bytes = Math.max(maxBytes, MIN_WORKING_BYTES);
    const { rowCount } = yield* this.#table(table, maxBytes);
    const maxRows = rowCount + bytes / USUAL_EXPRESSIONS / weightOf(scan);
    const from = { table, joins, maxBytes, maxRows };
    // A lighter scan may have left a larger join in the cache.
    if ((yield* this.#rowCount(from)) > maxRows) throw new ScanSizeError();
    const unnesting = unnestingOf(scan);
    const { read, blocks } = yield* unnesting
      ? this.#unnestedRows(scan, from, unnesting)
      : this.#rows(scan, from);
    const maxResultRows = Math.floor(bytes / CELL_BYTES / (groups.length + aggregates.length || 1));
    return scan.raw
      ? listRows(scan, blocks, read, maxResultRows)
      : sortAndPage(yield* scanColumns(scan, blocks, read, maxResultRows), scan);
  }

  *#rows(scan: Scan, from: From): Sliced<SelectedRows> {
    const read = yield* this.#reader(scan, from);
    return { read, blocks: yield* this.#select(scan, from, read) };
  }

  *#unnestedRows(scan: Scan, from: From, unnesting: Unnesting): Sliced<SelectedRows> {
    const where = scan.where.filter((condition) => !testsElement(condition));
    const { blocks } = yield* this.#rows({ ...scan, where, groups: [], aggregates: [] }, from);
    const { rows, read } = yield* unnest(
      unnesting,
      expressionsOf({ ...scan, where: [] }),
      rowsOf(blocks),
      (expression) => this.#read(expression, from),
      from.maxRows + USUAL_ELEMENTS * (yield* this.#rowCount(from)),
    );
    const columns = distinct(expressionsOf({ ...scan, where: [] })).map(
      (expression) => [keyOf(expression), read(expression).take(rows)] as const,
    );
    const kept = new Map(columns);
    return { read: (expression) => kept.get(keyOf(expression))!, blocks: blocksOf(rows.length) };
  }

  *#reader(scan: Scan, from: From): Sliced<ColumnReader> {
    const columns = new Map<string, Column>();
    for (const expression of distinct(expressionsOf(scan))) {
      columns.set(keyOf(expression), yield* this.#read(expression, from));
      yield;
    }
    return (expression) => columns.get(keyOf(expression))!;
  }

  *#select(scan: Scan, from: From, read: ColumnReader): Sliced<readonly RowBlock[]> {
    const { where } = scan;
    const joins = requiredJoins(expressionsOf({ where, groups: [], aggregates: [] }), scan.joins);
    const size = Math.ceil(BLOCK_ROWS / weightOf(scan));
    const key = size + fromKey({ ...from, joins }) + keyOf(where);
    let selection = this.#selections.get(key)?.deref();
    if (!selection) {
      const filters: RowFilter[] = [];
      for (const condition of where) filters.push(yield* compileRowFilter(condition, read));
      selection = new Selection(blocksOf(yield* this.#rowCount(from), size), filters);
      this.#selections.set(key, new WeakRef(selection));
    }
    return yield* selection.blocks();
  }

  *#table(relation: Relation, maxBytes: number): Sliced<Table> {
    if (typeof relation === 'string') return this.#tableNamed(relation);
    let table = this.#tables.get(relation);
    if (!table) {
      table = new ValueTable(
        relation.kind === 'values'
          ? relation.columns
          : yield* this.#outputs(relation.scan, maxBytes),
      );
      this.#tables.set(relation, table);
    }
    return table;
  }

  *#outputs(scan: Scan, maxBytes: number): Sliced<VirtualTable['columns']> {
    const types = scanTypes(scan);
    const { columns } = yield* this.steps(scan, maxBytes);
    return columns.map((values, i) => ({ name: String(i), type: types[i]!, values }));
  }

  *#rowCount(from: From): Sliced<number> {
    // Only inner and left joins can change the number of rows. A many-to-one lookup cannot.
    const joins = requiredJoins([], from.joins);
    if (joins.length === 0) return (yield* this.#table(from.table, from.maxBytes)).rowCount;
    return (yield* this.#lastJoin({ ...from, joins })).left.length;
  }

  *#read(expression: Expression, all: From): Sliced<Column> {
    const from = { ...all, joins: requiredJoins([expression], all.joins) };
    if (expression.kind === 'column' && !expression.list && from.joins.length === 0) {
      const table = yield* this.#table(from.table, from.maxBytes);
      return table.column(expression.name, expression.type, expression.timeZone);
    }
    const key = fromKey(from) + keyOf(expression);
    const column = this.#columns.get(key) ?? (yield* this.#derive(expression, from));
    return this.#columns.set(key, column, column.codes.BYTES_PER_ELEMENT);
  }

  *#readAll(expressions: readonly Expression[], from: From): Sliced<Column[]> {
    const columns: Column[] = [];
    for (const expression of expressions) columns.push(yield* this.#read(expression, from));
    return columns;
  }

  *#derive(expression: Expression, from: From): Sliced<Column> {
    yield;
    if (expression.kind !== 'column') {
      const operands = yield* this.#readAll(operandsOf(expression), from);
      return yield* computeInSlices(expression, yield* this.#rowCount(from), operands);
    }
    if (expression.list) {
      const { read } = expression.list;
      const stored = yield* this.#read(storedList(expression), from);
      if (typeof read === 'object') return yield* testLists(stored, read);
      return new Column('string', stored.dictionary, stored.codes);
    }
    const last = from.joins.at(-1)!;
    const { left, right } = yield* this.#lastJoin(from);
    if (expression.join !== last.as)
      return (yield* this.#read(expression, { ...from, joins: from.joins.slice(0, -1) })).take(
        left,
      );
    const table = yield* this.#table(last.table, from.maxBytes);
    return table.column(expression.name, expression.type, expression.timeZone).take(right);
  }

  /** The row pairs of the last join: rows of the earlier joins' result, with rows of its table. */
  *#lastJoin(from: From): Sliced<JoinedRows> {
    const key = fromKey(from);
    const known = this.#joinedRows.get(key);
    if (known) return known;
    const join = from.joins.at(-1)!;
    const before = { ...from, joins: from.joins.slice(0, -1) };
    const joined = { ...from, table: join.table, joins: [] };
    const left = {
      rowCount: yield* this.#rowCount(before),
      columns: yield* this.#readAll(
        join.on.map((pair) => pair.left),
        before,
      ),
    };
    const right = {
      rowCount: yield* this.#rowCount(joined),
      columns: yield* this.#readAll(
        join.on.map((pair) => withoutJoinAlias(pair.right)),
        joined,
      ),
    };
    const where = (join.where ?? []).map((each) =>
      mapTests(each, (test) => ({ ...test, of: withoutJoinAlias(test.of) })),
    );
    const scan = { table: join.table, joins: [], where, groups: [], aggregates: [] };
    const eligible = rowsOf(yield* this.#select(scan, joined, yield* this.#reader(scan, joined)));
    return this.#joinedRows.set(key, yield* joinRows(join, left, right, eligible, from.maxRows));
  }
}

/** How many usual scans would do as much work for each row. */
function weightOf(scan: Scan): number {
  return Math.ceil(expressionsOf(scan).length / USUAL_EXPRESSIONS) || 1;
}

function fromKey({ table, joins }: From): string {
  return [table, ...joins].map(keyOf).join();
}
