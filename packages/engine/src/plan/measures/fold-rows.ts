import { quote } from '../../language/error';
import type { AnyAggregator } from '../../language/measure/aggregator';
import { toPublicValue } from '../../language/value/public-value';
import type { Value } from '../../language/value/value';
import { homeOf } from '../../model/joins/store-scan';
import { scanOf } from '../../model/scan-of';
import { one, type Task } from '../../scan/async/task';
import { Column } from '../../scan/columns/column';
import type { Condition, Expression } from '../../scan/expression';
import type { ScanResult } from '../../scan/scan';
import { canonical, keyOf } from '../../scan/walk';
import type { BoundGroup } from '../bind-group';
import { Cells } from '../cells';
import type { Deferred } from '../planner';
import { Buffers, type Held } from './buffers';
import type { Context, Planned } from './planned';
import { describeCell } from './user-function';

/**
 * Plans an aggregator over the rows. They stream past once, into a buffer for each cell of the
 * finest grouping that any scope asks for; coarser cells are merged from those.
 */
export function foldRows(
  operands: readonly Expression[],
  aggregator: AnyAggregator,
  context: Context,
): Planned {
  const { planner, scope, owner } = context;
  const { source } = planner;
  const where = canonical(scope.filters.map(({ condition }) => condition));
  const home = homeOf(source, operands);
  // A row can be in several members of a set, or of a store's other side, and those cannot be merged.
  const overlapping = scope.groups.filter(
    ({ sets, expression, column }) =>
      sets ??
      (source.stores.size > 0 &&
        (homeOf(source, [expression]) !== home || source.fields.get(column.field ?? '')?.derived)),
  );
  const parts = [...operands, '', ...where, '', ...overlapping.map(({ expression }) => expression)];
  const fold = planner.defer(
    `${idOf(aggregator)} ${parts.map(keyOf).join()}`,
    () => new Fold(operands, where, aggregator, context),
  );
  for (const group of scope.groups) fold.groups.set(keyOf(group.expression), group);

  return {
    type: aggregator.type,
    read(cells) {
      const { finest, held } = fold.result();
      const { left, right, count } = cells.match(finest, scope.groups);
      const buffers = new Buffers(aggregator, owner);
      const merged = new Array<Held | undefined>(count);
      right.forEach((cell, i) => {
        buffers.place = () => describeCell(finest, i, scope);
        merged[cell] = buffers.merge(merged[cell], held[i]);
      });
      return Array.from(left, (cell, i) => {
        buffers.place = () => describeCell(cells, i, scope);
        return buffers.output(merged[cell]);
      });
    },
  };
}

class Fold implements Deferred {
  readonly groups = new Map<string, BoundGroup>();
  readonly #cells = new Map<string, { members: Value[]; held: Held | undefined }>();

  constructor(
    readonly operands: readonly Expression[],
    readonly where: readonly Condition[],
    readonly aggregator: AnyAggregator,
    readonly context: Context,
  ) {}

  *fetch(): Task<void> {
    const { planner } = this.context;
    const groups = [...this.groups.values()].map(({ expression }) => expression);
    const parts = yield* planner.derived.substitute({
      where: this.where,
      groups: [...groups, ...this.operands],
      aggregates: [],
      raw: true,
    });
    const scan = scanOf(
      planner.source,
      parts,
      homeOf(planner.source, parts.groups.slice(groups.length)),
    );
    yield* one(planner.runtime.stream(planner.source, scan, (batch) => this.#consume(batch)));
  }

  result(): { finest: Cells; held: (Held | undefined)[] } {
    const groups = [...this.groups.values()];
    const cells = [...this.#cells.values()];
    const keys = groups.map(({ expression }, i) =>
      Column.encode(expression.type, cells.length, (cell) => cells[cell]!.members[i] ?? null),
    );
    return { finest: Cells.of(cells.length, groups, keys), held: cells.map(({ held }) => held) };
  }

  #consume({ rowCount, columns }: ScanResult): void {
    const groups = [...this.groups.values()];
    const buffers = new Buffers(this.aggregator, this.context.owner);
    let members: Value[] = [];
    buffers.place = () =>
      groups
        .map(({ column }, i) => `${column.name} = ${quote(toPublicValue(members[i], column.type))}`)
        .join(', ') || 'the grand total';
    for (let row = 0; row < rowCount; row++) {
      members = groups.map((_, i) => columns[i]![row] ?? null);
      const key = JSON.stringify(members);
      let cell = this.#cells.get(key);
      if (!cell) this.#cells.set(key, (cell = { members, held: undefined }));
      const values = this.operands.map(({ type }, i) =>
        toPublicValue(columns[groups.length + i]![row], type),
      );
      cell.held = buffers.add(cell.held, values);
    }
  }
}

const ids = new WeakMap<AnyAggregator, number>();
let lastId = 0;

function idOf(aggregator: AnyAggregator): number {
  if (!ids.has(aggregator)) ids.set(aggregator, ++lastId);
  return ids.get(aggregator)!;
}
