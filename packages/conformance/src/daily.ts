import type { Granularity, Group } from '@imkit/engine';
import { table, type TestTable } from './table';

/** A table with a `v` of 1 on every day `x` of a range, so that a sum counts days. */
export function everyDay(first: string, last: string): TestTable {
  const rows = [];
  for (let time = Date.parse(first); time <= Date.parse(last); time += 86_400_000) {
    rows.push([new Date(time).toISOString().slice(0, 10), 1]);
  }
  return table({ x: 'date', v: 'integer' }, ...rows);
}

/** A bucket of `x`, named after its unit. */
export function bucketOfX(granularity: Granularity): Group {
  return { field: 'x', granularity, as: granularity };
}
