import type { Scan } from '@imkit/engine';

const x = { kind: 'column', type: 'integer', name: 'x' } as const;

/** A scan of the sum of a table's column `x`. */
export function sumOf(table: string): Scan {
  return { table, joins: [], where: [], groups: [], aggregates: [{ aggregation: 'sum', of: x }] };
}

/** A scan of each value of a table's column `x`. */
export function listOf(table: string): Scan {
  return { table, joins: [], where: [], groups: [x], aggregates: [], raw: true };
}

/** The number of rows in each batch of a stream. */
export async function batchSizes(batches: AsyncIterable<{ rowCount: number }>) {
  const sizes = [];
  for await (const { rowCount } of batches) sizes.push(rowCount);
  return sizes;
}
