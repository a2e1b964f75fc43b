import type { Sliced } from '../async/time-slices';
import type { ScanResult } from '../scan';
import type { ScanParts } from '../walk';
import { BlockAggregator } from './aggregate-rows';
import { Grouper } from './group-rows';
import { BLOCK_ROWS, rowIndexAt, type RowBlock } from './row-block';
import type { ColumnReader } from './select-rows';
import { pageOf } from './sort-rows';

/** Groups and aggregates the rows of some blocks. */
export function* scanColumns(
  scan: ScanParts,
  blocks: readonly RowBlock[],
  read: ColumnReader,
): Sliced<ScanResult> {
  const rowCount = rowCountOf(blocks);
  const keys = scan.groups.map(read);
  const grouper = new Grouper(keys, rowCount);
  const aggregator = new BlockAggregator(scan.aggregates, { limit: grouper.limit, rowCount }, read);
  const groups = new Uint32Array(Math.min(rowCount, BLOCK_ROWS));
  for (const block of blocks) {
    aggregator.add(block, grouper.number(block, groups.subarray(0, block.length)));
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
): ScanResult {
  const columns = scan.groups.map(read);
  const all = new Uint32Array(rowCountOf(blocks));
  let next = 0;
  for (const block of blocks)
    for (let i = 0; i < block.length; i++) all[next++] = rowIndexAt(block, i);
  const rows = pageOf(all, scan, (position) => columns[position]!);
  return { rowCount: rows.length, columns: columns.map((column) => column.take(rows).toArray()) };
}

function rowCountOf(blocks: readonly RowBlock[]): number {
  return blocks.reduce((count, { length }) => count + length, 0);
}
