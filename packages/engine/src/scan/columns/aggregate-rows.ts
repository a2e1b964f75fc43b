import { ImkitError } from '../../language/error';
import type { Value } from '../../language/value/value';
import { runUnsliced } from '../async/time-slices';
import type { Aggregate } from '../scan';
import { keyOf } from '../walk';
import type { Accumulator, KernelInput } from './accumulator';
import { Column } from './column';
import type { Grouping } from './group-rows';
import { KERNELS } from './kernels';
import { blockAt, codesIn, gather, narrowBlock, type RowBlock } from './row-block';
import { compileRowFilter, type ColumnReader, type RowFilter } from './select-rows';

/** One loop over the rows, shared by all aggregates with the same kernel, column and condition. */
interface Pass {
  readonly key: string;
  readonly kernel: (input: KernelInput) => Accumulator;
  readonly column: Column | undefined;
  readonly rowFilter: RowFilter | undefined;
  readonly accumulator: Accumulator;
}

/** Computes aggregates for each group, from rows that come a block at a time. */
export class BlockAggregator {
  readonly #passes: Pass[] = [];
  readonly #results: readonly { aggregate: Aggregate; pass: Pass }[];

  /** `sizes` gives upper bounds on the number of groups and rows. `rowFilters` has the compiled `where` of each aggregate. */
  constructor(
    aggregates: readonly Aggregate[],
    sizes: Pick<KernelInput, 'limit' | 'rowCount'>,
    read: ColumnReader,
    rowFilters: readonly (RowFilter | undefined)[],
  ) {
    this.#results = aggregates.map((aggregate, i) => {
      const { aggregation, where } = aggregate;
      if (aggregation === 'sql') {
        throw new ImkitError('UNSUPPORTED', 'Rows in memory cannot run SQL. Use a SQL provider.');
      }
      const kernel = KERNELS[aggregation];
      // A row count can share the pass of any sum or mean, which counts the rows anyway.
      const of =
        aggregate.of ?? aggregates.find((other) => canShareCountPass(other, aggregate))?.of;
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
        pass = {
          key,
          kernel,
          column,
          rowFilter: rowFilters[i],
          accumulator,
        };
        this.#passes.push(pass);
      }
      return { aggregate, pass };
    });
  }

  add(block: RowBlock, groups: Uint32Array): void {
    for (const { column, rowFilter, accumulator } of this.#passes) {
      const kept = rowFilter?.(block);
      const rows = kept ? narrowBlock(block, kept) : block;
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

function canShareCountPass({ aggregation, where }: Aggregate, count: Aggregate): boolean {
  const isTotal = aggregation === 'sum' || aggregation === 'avg';
  return isTotal && keyOf(where ?? '') === keyOf(count.where ?? '');
}

/** Computes an aggregate for each group. */
export function aggregateRows(
  { rows, groups, count }: Grouping,
  aggregate: Aggregate,
  read: ColumnReader,
): Value[] {
  const aggregator = new BlockAggregator(
    [aggregate],
    { limit: count, rowCount: rows.length },
    read,
    [aggregate.where && runUnsliced(compileRowFilter(aggregate.where, read))],
  );
  aggregator.add(blockAt(rows), groups);
  return aggregator.finish(count)[0]!;
}
