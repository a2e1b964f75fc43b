import type { Sliced } from '../async/time-slices';
import type { ScanResult } from '../scan';
import { ScanSizeError } from '../size-error';
import type { ScanParts } from '../walk';
import { BlockAggregator } from './aggregate-rows';
import { Grouper } from './group-rows';
import { BLOCK_ROWS, rowIndexAt, type RowBlock } from './row-block';
import { compileRowFilter, type ColumnReader, type RowFilter } from './select-rows';
import { pageOf } from './sort-rows';

/** Groups and aggregates the rows of some blocks. */
export function* scanColumns(
  scan: ScanParts,
  blocks: readonly RowBlock[],
  read: ColumnReader,
  maxRows = Infinity,
): Sliced<ScanResult> {
  const rowCount = rowCountOf(blocks);
  const keys = scan.groups.map(read);
  const grouper = new Grouper(keys, rowCount);
  const filters: (RowFilter | undefined)[] = [];
  for (const { where } of scan.aggregates)
    filters.push(where && (yield* compileRowFilter(where, read)));
  const limit = Math.min(grouper.limit, maxRows);
  const aggregator = new BlockAggregator(scan.aggregates, { limit, rowCount }, read, filters);
  const groups = new Uint32Array(Math.min(rowCount, BLOCK_ROWS));
  for (const block of blocks) {
    const numbered = grouper.number(block, groups.subarray(0, block.length));
    if (grouper.samples.length > maxRows) throw new ScanSizeError();
    aggregator.add(block, numbered);
    yield;
  }
  const samples = Uint32Array.from(grouper.samples);
  return {
    rowCount: samples.length,
    columns: [
      ...keys.map((column) => column.take(samples).toArray()),
      ...aggregator.finish(samples.length),
    ],
  };
}

/** Executes a raw scan. Only the rows of the requested page are decoded. */
export function listRows(
  scan: ScanParts,
  blocks: readonly RowBlock[],
  read: ColumnReader,
  maxRows = Infinity,
): ScanResult {
  const columns = scan.groups.map(read);
  const rows = pageOf(rowsOf(blocks), scan, (position) => columns[position]!);
  if (rows.length > maxRows) throw new ScanSizeError();
  return { rowCount: rows.length, columns: columns.map((column) => column.take(rows).toArray()) };
}

/** The positions in their table of the rows of some blocks. */
export function rowsOf(blocks: readonly RowBlock[]): Uint32Array {
  const rows = new Uint32Array(rowCountOf(blocks));
  let next = 0;
  for (const block of blocks)
    for (let i = 0; i < block.length; i++) rows[next++] = rowIndexAt(block, i);
  return rows;
}

function rowCountOf(blocks: readonly RowBlock[]): number {
  return blocks.reduce((count, { length }) => count + length, 0);
}
