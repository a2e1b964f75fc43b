import { quote } from '../../../language/error';
import type { AnyAggregator } from '../../../language/measure/aggregator';
import { toPublicValue } from '../../../language/value/public-value';
import type { Value } from '../../../language/value/value';
import { storeOf } from '../../../model/joins/store-scan';
import { scanOf } from '../../../model/scan-of';
import { one, type Task } from '../../../scan/async/task';
import { Column } from '../../../scan/columns/column';
import type { Condition, Expression } from '../../../scan/expression';
import { readsElement } from '../../../scan/lists';
import type { ScanResult } from '../../../scan/scan';
import { canonical, keyOf } from '../../../scan/walk';
import type { BoundGroup } from '../../bind-group';
import { Cells } from '../../cells';
import type { DeferredFetch } from '../../planner';
import { resolveSlices, keyOfSlices, type Slice } from '../../slice';
import type { MeasureContext, PlannedMeasure } from '../common/planned-measure';
import { describeCell } from '../common/public-cells';
import { AggregatorRunner, type BufferSlot } from './aggregator-runner';

/**
 * Plans an aggregator over raw rows. The rows are streamed once, into one buffer per cell of the
 * finest grouping that any scope requests. Coarser cells are merged from those buffers.
 */
export function planRowAggregator(
  operands: readonly Expression[],
  aggregator: AnyAggregator,
  context: MeasureContext,
): PlannedMeasure {
  const { planner, scope, errorSubject } = context;
  const { source } = planner;
  const where = canonical(scope.filters.map(({ condition }) => condition));
  const targetStore = storeOf(source, operands);
  // A row can belong to several sets, or to several members across a store join. Merging such
  // members would count it twice, so these groups are part of the aggregation's key.
  const overlapping = scope.groups.filter(
    ({ sets, expression, column }) =>
      sets !== undefined ||
      readsElement(expression) ||
      (source.stores.size > 0 &&
        (storeOf(source, [expression]) !== targetStore ||
          source.fields.get(column.field ?? '')?.derived)),
  );
  const slices = planner.slicesOf(scope);
  const parts = [
    ...operands,
    keyOfSlices(slices),
    ...where,
    '',
    ...overlapping.map(({ expression }) => expression),
  ];
  const aggregation = planner.defer(
    `${idOf(aggregator)} ${parts.map(keyOf).join()}`,
    () => new StreamingAggregation(operands, where, slices, aggregator, context),
  );
  for (const group of scope.groups) aggregation.groups.set(keyOf(group.expression), group);

  return {
    type: aggregator.type,
    read(cells) {
      const { finest, slot } = aggregation.result();
      const { left, right, count } = cells.match(finest, scope.groups);
      const runner = new AggregatorRunner(aggregator, errorSubject);
      const merged = new Array<BufferSlot | undefined>(count);
      right.forEach((cell, i) => {
        runner.describeLocation = () => describeCell(finest, i, scope);
        merged[cell] = runner.merge(merged[cell], slot[i]);
      });
      return Array.from(left, (cell, i) => {
        runner.describeLocation = () => describeCell(cells, i, scope);
        return runner.output(merged[cell]);
      });
    },
  };
}

class StreamingAggregation implements DeferredFetch {
  readonly groups = new Map<string, BoundGroup>();
  readonly #cells = new Map<string, { members: Value[]; slot: BufferSlot | undefined }>();

  constructor(
    readonly operands: readonly Expression[],
    readonly where: readonly Condition[],
    readonly slices: readonly Slice[],
    readonly aggregator: AnyAggregator,
    readonly context: MeasureContext,
  ) {}

  *fetch(): Task<void> {
    const { planner } = this.context;
    const groups = [...this.groups.values()].map(({ expression }) => expression);
    const sliceConditions = yield* resolveSlices(this.slices);
    const parts = yield* planner.derived.substitute({
      where: [...this.where, ...sliceConditions.values()],
      groups: [...groups, ...this.operands],
      aggregates: [],
      raw: true,
    });
    const scan = scanOf(
      planner.source,
      parts,
      storeOf(planner.source, parts.groups.slice(groups.length)),
    );
    yield* one(planner.runtime.stream(planner.source, scan, (batch) => this.#consume(batch)));
  }

  result(): { finest: Cells; slot: (BufferSlot | undefined)[] } {
    const groups = [...this.groups.values()];
    const cells = [...this.#cells.values()];
    const keys = groups.map(({ expression }, i) =>
      Column.encode(expression.type, cells.length, (cell) => cells[cell]!.members[i] ?? null),
    );
    return { finest: Cells.of(cells.length, groups, keys), slot: cells.map(({ slot }) => slot) };
  }

  #consume({ rowCount, columns }: ScanResult): void {
    const groups = [...this.groups.values()];
    const runner = new AggregatorRunner(this.aggregator, this.context.errorSubject);
    let members: Value[] = [];
    runner.describeLocation = () =>
      groups
        .map(({ column }, i) => `${column.name} = ${quote(toPublicValue(members[i], column.type))}`)
        .join(', ') || 'the grand total';
    for (let row = 0; row < rowCount; row++) {
      members = groups.map((_, i) => columns[i]![row] ?? null);
      const key = JSON.stringify(members);
      let cell = this.#cells.get(key);
      if (!cell) this.#cells.set(key, (cell = { members, slot: undefined }));
      const values = this.operands.map(({ type }, i) =>
        toPublicValue(columns[groups.length + i]![row], type),
      );
      cell.slot = runner.add(cell.slot, values);
    }
  }
}

const ids = new WeakMap<AnyAggregator, number>();
let lastId = 0;

function idOf(aggregator: AnyAggregator): number {
  if (!ids.has(aggregator)) ids.set(aggregator, ++lastId);
  return ids.get(aggregator)!;
}
