import { ImkitError } from '../../language/error';
import type { Value } from '../../language/value/value';
import type { Aggregate } from '../scan';
import { keyOf } from '../walk';
import type { Accumulator, Load } from './accumulator';
import { blockAt, codesIn, gather, narrow, type Block } from './block';
import { Column } from './column';
import type { Grouping } from './group-rows';
import { KERNELS } from './kernels';
import { sieveOf, type ColumnReader, type Sieve } from './select-rows';

/** One loop over the rows, which serves all the aggregates with its kernel, column and condition. */
interface Pass {
  readonly key: string;
  readonly kernel: (load: Load) => Accumulator;
  readonly column: Column | undefined;
  readonly sift: Sieve | undefined;
  readonly accumulator: Accumulator;
}

/** Computes aggregates for each group, from rows that come a block at a time. */
export class Aggregator {
  readonly #passes: Pass[] = [];
  readonly #results: readonly { aggregate: Aggregate; pass: Pass }[];

  /** It will be given at most `limit` groups and `rowCount` rows. */
  constructor(
    aggregates: readonly Aggregate[],
    sizes: Pick<Load, 'limit' | 'rowCount'>,
    read: ColumnReader,
  ) {
    this.#results = aggregates.map((aggregate) => {
      const { aggregation, where } = aggregate;
      if (aggregation === 'sql') {
        throw new ImkitError('UNSUPPORTED', 'Rows in memory cannot run SQL. Use a SQL provider.');
      }
      const kernel = KERNELS[aggregation];
      // The totals of any column count the rows too.
      const of = aggregate.of ?? aggregates.find((other) => isTotalBeside(other, aggregate))?.of;
      const key = keyOf(of ?? '') + keyOf(where ?? '');
      let pass = this.#passes.find((other) => other.kernel === kernel && other.key === key);
      if (!pass) {
        const column = of && read(of);
        const scale = of?.kind === 'column' ? of.scale : undefined;
        const accumulator = kernel({
          ...sizes,
          column: column ?? Column.empty('number', 0),
          scale,
        });
        pass = { key, kernel, column, sift: where && sieveOf(where, read), accumulator };
        this.#passes.push(pass);
      }
      return { aggregate, pass };
    });
  }

  add(block: Block, groups: Uint32Array): void {
    for (const { column, sift, accumulator } of this.#passes) {
      const kept = sift?.(block);
      const rows = kept ? narrow(block, kept) : block;
      accumulator.add(kept ? gather(groups, kept) : groups, codesIn(column?.codes, rows));
    }
  }

  /** The values of each aggregate in the first `count` groups. */
  finish(count: number): Value[][] {
    return this.#results.map(({ aggregate, pass }) => {
      const valueOf = pass.accumulator.finish(aggregate, count);
      const values = new Array<Value>(count);
      for (let group = 0; group < count; group++) values[group] = valueOf(group);
      return values;
    });
  }
}

function isTotalBeside({ aggregation, where }: Aggregate, count: Aggregate): boolean {
  const isTotal = aggregation === 'sum' || aggregation === 'avg';
  return isTotal && keyOf(where ?? '') === keyOf(count.where ?? '');
}

/** Computes an aggregate for each group. */
export function aggregateRows(
  { rows, groups, count }: Grouping,
  aggregate: Aggregate,
  read: ColumnReader,
): Value[] {
  const aggregator = new Aggregator([aggregate], { limit: count, rowCount: rows.length }, read);
  aggregator.add(blockAt(rows), groups);
  return aggregator.finish(count)[0]!;
}
