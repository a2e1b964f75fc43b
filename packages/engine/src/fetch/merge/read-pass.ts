import type { Value } from '../../language/value/value';
import { Column } from '../../scan/columns/column';
import { computeColumn } from '../../scan/columns/compute-column';
import { unitOf } from '../../scan/columns/kernels';
import { allRows, selectRows } from '../../scan/columns/select-rows';
import { pick, sortAndPage } from '../../scan/columns/sort-rows';
import type { Expression } from '../../scan/expression';
import { scanTypes, type Aggregate, type Scan, type ScanResult } from '../../scan/scan';
import { indexOfPart, keyOf } from '../../scan/walk';
import { partialsOf } from '../tiles/partials';
import { rewriteForTile } from '../tiles/rewrite-for-tile';
import { Tile } from '../tiles/tile';
import { onFinerTime } from './coarser-time';
import { isUsable, keyCondition, lookUp, type Lookup } from './lookups';
import { readsAny } from './member';
import { rowCountOf, type Reading } from './pass';

/** Gives the table of a lookup, as it was read together with the pass. */
export type TableOfLookup = (lookup: Lookup) => ScanResult;

/** Computes a member's result from that of its pass. Returns undefined unless that is exact. */
export function readPass(
  reading: Reading,
  pass: Scan,
  cells: ScanResult,
  tableOf: TableOfLookup,
): ScanResult | undefined {
  const { request, lookups, keyFilters } = reading.member;
  const used = [...lookups, ...keyFilters.map(({ lookup }) => lookup)];
  if (!used.every((lookup) => isUsable(tableOf(lookup)))) return undefined;
  // The keys were listed from an earlier read of the table, which may have changed since.
  const isCurrent = keyFilters.every(
    ({ lookup, original, listed }) =>
      keyOf(keyCondition(original, lookup, tableOf(lookup), request.where) ?? '') === keyOf(listed),
  );
  if (!isCurrent) return undefined;

  const result = reading.isDirect
    ? pickColumns(reading.scan, pass, cells)
    : tileOf(reading, pass, selectCells(reading.scan, pass, cells), tableOf).compute(reading.scan);
  return result && sortAndPage(withoutEmptyCells(result, request), request);
}

function pickColumns(scan: Scan, pass: Scan, { rowCount, columns }: ScanResult): ScanResult {
  const positions = [
    ...scan.groups.map((group) => indexOfPart(group, pass.groups)),
    ...scan.aggregates.map((each) => pass.groups.length + indexOfPart(each, pass.aggregates)),
  ];
  return { rowCount, columns: positions.map((position) => columns[position]!) };
}

/** The cells that pass a scan's conditions. A tile would index them first, which pays only if reused. */
function selectCells({ where }: Scan, pass: Scan, cells: ScanResult): ScanResult {
  if (where.length === pass.where.length) return cells;
  const types = scanTypes(pass);
  const columnAt = (position: number): Column =>
    Column.of(types[position]!, cells.columns[position]!);
  const read = (expression: Expression): Column =>
    expression.kind === 'column'
      ? columnAt(Number(expression.name))
      : computeColumn(expression, cells.rowCount, read);
  const conditions = rewriteForTile({ ...pass, where, aggregates: [] }, pass)!.where;
  const kept = selectRows(allRows(cells.rowCount), conditions, read);
  if (kept.length === cells.rowCount) return cells;
  return { rowCount: kept.length, columns: types.map((_, i) => columnAt(i).take(kept).toArray()) };
}

/** The selected cells as a tile, with the groups and partial aggregates that come from lookups added. */
function tileOf(
  { member: { lookups }, scan }: Reading,
  pass: Scan,
  { rowCount, columns }: ScanResult,
  tableOf: TableOfLookup,
): Tile {
  function read(expression: Expression): Column {
    const position = indexOfPart(expression, pass.groups);
    if (position >= 0) return Column.of(expression.type, columns[position]!);
    if (expression.kind !== 'column') return computeColumn(expression, rowCount, read);
    const lookup = lookups.find(({ join }) => join.as === expression.join)!;
    return lookUp(lookup, tableOf(lookup), expression, read(onFinerTime(lookup.key, pass.groups)));
  }
  const groups = scan.groups.filter((group) => readsAny(group, lookups));
  const aggregates = partialsOf(scan.aggregates)!.filter(({ of }) => of && readsAny(of, lookups));
  const partials = aggregates.map((aggregate) => {
    const counts =
      columns[pass.groups.length + indexOfPart(rowCountOf(aggregate), pass.aggregates)]!;
    const values = read(aggregate.of!);
    const repeat = repeated(aggregate);
    return counts.map((count, cell) => repeat(values.valueAt(cell), Number(count)));
  });
  return new Tile(
    {
      ...pass,
      where: scan.where,
      groups: [...groups, ...pass.groups],
      aggregates: [...pass.aggregates, ...aggregates],
    },
    {
      rowCount,
      columns: [...groups.map((group) => read(group).toArray()), ...columns, ...partials],
    },
  );
}

/** Gives a partial aggregate of rows that all have the same value. */
function repeated({ aggregation, of }: Aggregate): (value: Value, count: number) => Value {
  if (aggregation === 'count') return (value, count) => (value === null ? 0 : count);
  const scale = of?.kind === 'column' ? of.scale : undefined;
  const unit = unitOf(scale);
  return (value, count) => {
    if (value === null || count === 0) return null;
    if (aggregation !== 'sum') return value;
    return scale ? (Math.round(Number(value) * unit) * count) / unit : Number(value) * count;
  };
}

/** Drops the last column, which counts rows, and the cells in which it is zero. */
function withoutEmptyCells(result: ScanResult, { groups }: Scan): ScanResult {
  const counts = result.columns.at(-1)!;
  const columns = result.columns.slice(0, -1);
  if (groups.length === 0 || !counts.includes(0)) return { rowCount: result.rowCount, columns };
  const kept = allRows(result.rowCount).filter((cell) => counts[cell] !== 0);
  return { rowCount: kept.length, columns: columns.map((values) => pick(values, kept)) };
}
