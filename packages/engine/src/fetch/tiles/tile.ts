import type { Value } from '../../language/value/value';
import { runUnsliced, type Sliced } from '../../scan/async/time-slices';
import { aggregateRows } from '../../scan/columns/aggregate-rows';
import { Column } from '../../scan/columns/column';
import { computeColumn } from '../../scan/columns/compute-column';
import type { Grouping } from '../../scan/columns/group-rows';
import { blocksOf } from '../../scan/columns/row-block';
import { scanColumns } from '../../scan/columns/scan-columns';
import { sortAndPage } from '../../scan/columns/sort-rows';
import type { ColumnExpression, Condition, Expression } from '../../scan/expression';
import { LruMap } from '../../scan/lru-map';
import { predicate, valueTest } from '../../scan/predicate';
import type { Scan, ScanResult } from '../../scan/scan';
import { canonical, joinConditions, keyOf, indexOfPart, testsOf } from '../../scan/walk';
import { CellIndex } from './cell-index';
import { rewriteForTile, type TileScan } from './rewrite-for-tile';
import { roundedSums } from './rounded-sums';
import { runningTotals, type SpanSums } from './running-totals';

/** An index of a tile, with running totals for the columns that have been summed through it. */
interface IndexEntry {
  readonly index: CellIndex;
  readonly sums: Map<string, SpanSums | undefined>;
}

/**
 * Fine-grained partial aggregates, from which coarser or more filtered scans are computed exactly.
 */
export class Tile {
  readonly #cells: ScanResult;
  /** One index for each recently used combination of groups and filtered axes. */
  readonly #indexes = new LruMap<IndexEntry>(8);
  /** By column name, the cells whose sums cannot be merged exactly. */
  readonly #rounded = new Map<string, Uint8Array | undefined>();

  constructor(
    readonly scan: Scan,
    cells: ScanResult,
  ) {
    this.#cells = cells;
  }

  get cellCount(): number {
    return this.#cells.rowCount;
  }

  /** The tile's approximate memory use, which grows with each index. */
  get byteLength(): number {
    const { rowCount, columns } = this.#cells;
    let perCell = 16 * columns.length;
    for (const [, { sums }] of this.#indexes) {
      perCell += 8;
      for (const running of sums.values()) perCell += running ? 12 : 32;
    }
    return rowCount * perCell;
  }

  /**
   * Computes the result that the provider would return for a scan, or undefined if the tile cannot.
   */
  compute(scan: Scan): ScanResult | undefined {
    const rewritten = rewriteForTile(scan, this.scan);
    if (!rewritten) return undefined;
    const merged =
      rewritten.where.length > 0 ? this.#mergeSelected(rewritten) : this.#mergeAll(rewritten);
    if (!merged) return undefined;
    const { rowCount, columns } = merged;
    const partials = columns.slice(scan.groups.length);
    const finished = rewritten.parts.map((part) =>
      part.finish(partials.splice(0, part.partials.length)),
    );
    return sortAndPage(
      { rowCount, columns: [...columns.slice(0, scan.groups.length), ...finished] },
      scan,
    );
  }

  /** Builds ahead of time what `compute` needs for a scan under a further filter on the axes. */
  *index(scan: Scan, axes: readonly Expression[]): Sliced<void> {
    const onAxes = axes.map((of): Condition => ({ kind: 'in', of, values: [] }));
    const rewritten = rewriteForTile({ ...scan, where: [...scan.where, ...onAxes] }, this.scan);
    if (!rewritten) return;
    const entry = yield* this.#indexFor(rewritten.groups, axisOf(rewritten.where));
    for (const { aggregation, of } of rewritten.aggregates) {
      yield;
      this.#roundedCells(of);
      yield;
      if (aggregation !== 'sum' || !this.#sumsOf(of, entry)) this.#read(of);
    }
  }

  #mergeAll(scan: TileScan): ScanResult | undefined {
    if (scan.aggregates.some(({ of }) => this.#roundedCells(of))) return undefined;
    return runUnsliced(scanColumns(scan, blocksOf(this.#cells.rowCount), this.#read));
  }

  #mergeSelected({ where, groups, aggregates }: TileScan): ScanResult | undefined {
    const axis = axisOf(where);
    const entry = runUnsliced(this.#indexFor(groups, axis));
    const { index } = entry;
    const spans = index.find(
      predicate<number>(joinConditions('and', where), (test) => {
        const members = index.axis[indexOfPart(test.of, axis)]!;
        const passes = valueTest(test);
        return (member) => passes(members.valueAt(member));
      }),
    );

    let listed: Grouping | undefined;
    for (const { of } of aggregates) {
      const rounded = this.#roundedCells(of);
      if (rounded && (listed ??= index.list(spans)).rows.some((cell) => rounded[cell]))
        return undefined;
    }
    const partials = aggregates.map((aggregate) => {
      const { aggregation, of } = aggregate;
      const running = aggregation === 'sum' && this.#sumsOf(of, entry);
      return running
        ? running(spans)
        : aggregateRows((listed ??= index.list(spans)), aggregate, this.#read);
    });
    const keys = index.keys.map((key) => key.take(spans.present).toArray());
    return { rowCount: spans.present.length, columns: [...keys, ...partials] };
  }

  *#indexFor(groups: readonly Expression[], axis: readonly Expression[]): Sliced<IndexEntry> {
    const key = `${groups.map(keyOf).join()} ${axis.map(keyOf).join()}`;
    const known = this.#indexes.get(key);
    if (known) return known;
    const columns: Column[] = [];
    for (const expression of [...groups, ...axis]) {
      columns.push(this.#read(expression));
      yield;
    }
    const keys = columns.splice(0, groups.length);
    const index = yield* CellIndex.build(this.#cells.rowCount, keys, columns);
    return this.#indexes.set(key, { index, sums: new Map() });
  }

  #sumsOf(of: ColumnExpression, { index, sums }: IndexEntry): SpanSums | undefined {
    if (!sums.has(of.name))
      sums.set(of.name, runningTotals(this.#values(of), index.order, of.scale));
    return sums.get(of.name);
  }

  #roundedCells(column: ColumnExpression): Uint8Array | undefined {
    const { name } = column;
    if (!this.#rounded.has(name)) {
      const aggregate = this.scan.aggregates[Number(name) - this.scan.groups.length]!;
      this.#rounded.set(name, roundedSums(aggregate, this.#values(column)));
    }
    return this.#rounded.get(name);
  }

  #values({ name }: ColumnExpression): readonly Value[] {
    return this.#cells.columns[Number(name)]!;
  }

  readonly #read = (expression: Expression): Column =>
    expression.kind === 'column'
      ? Column.of(expression.type, this.#values(expression))
      : computeColumn(expression, this.#cells.rowCount, this.#read);
}

/** The expressions that some conditions test. */
function axisOf(where: readonly Condition[]): Expression[] {
  return canonical(where.flatMap(testsOf).map((test) => test.of));
}
