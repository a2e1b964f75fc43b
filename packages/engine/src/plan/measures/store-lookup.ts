import { didYouMean, quote } from '../../language/error';
import type { NodeOf } from '../../language/measure/node';
import type { Value } from '../../language/value/value';
import { scanJoinedTable } from '../../model/joins/scan-joined-table';
import { scanOf } from '../../model/scan-of';
import { fieldOf, type Store } from '../../model/source';
import { Column } from '../../scan/columns/column';
import { matchKeys } from '../../scan/columns/group-rows';
import { readCell } from '../../scan/columns/read-cell';
import type { Scan, ScanResult } from '../../scan/scan';
import { keyOf } from '../../scan/walk';
import type { Cells } from '../cells';
import type { DeferredFetch } from '../planner';
import { groupsInHierarchy } from './common/levels';
import {
  constantMeasure,
  refuse,
  type MeasureContext,
  type PlannedMeasure,
} from './common/planned-measure';

type KeyReader = (cells: Cells) => readonly unknown[];

/** A lookup of one column in the store row that matches each cell's key. */
interface Lookup {
  readonly name: string;
  readonly store: Store;
  readonly keys: ReadonlyMap<string, KeyReader>;
  readonly column: string;
  /** The value where no row is found. */
  readonly fallback: Value;
  readonly isKey: (key: readonly Value[]) => boolean;
}

/** Plans `lookup()`. It is null unless the scope's groups determine the store's whole key. */
export function planLookup({ field }: NodeOf<'lookup'>, context: MeasureContext): PlannedMeasure {
  const { source } = context.planner;
  const { expression, type } = fieldOf(source, field);
  const [name, store] = [...source.stores].find(([as]) => field.startsWith(`${as}.`)) ?? [];
  if (!store)
    refuse(
      context,
      `looks up ${quote(field)}, which is not a column of a store. Write "store.column".`,
    );
  const keys = new Map<string, KeyReader>();
  for (const [column, level] of store.levels) {
    const group = context.scope.groups.find((each) => keyOf(each.expression) === keyOf(level));
    if (!group) return constantMeasure(null, type);
    keys.set(column, (cells) => cells.key(group).toArray());
  }
  const fallback = expression.kind === 'fallback' ? expression.value : null;
  const mapped = store.joins[0].on.map(({ left }) => keyOf(left));
  const joinedOn = [...store.levels.values()].map((level) => mapped.includes(keyOf(level)));
  // Null never matches in a join column, but is a valid value in the key's other columns.
  const isKey = (key: readonly Value[]): boolean =>
    key.every((part, i) => part !== null || !joinedOn[i]);
  const column = field.slice(name!.length + 1);
  return planKeyLookup({ name: name!, store, keys, column, fallback, isKey }, context);
}

/** Plans `storeLookup()`: a column of the store row whose key is computed by other measures. */
export function planStoreLookup(
  { store: name, keys, column }: NodeOf<'storeLookup'>,
  context: MeasureContext,
): PlannedMeasure {
  const { stores } = context.planner.source;
  const store = stores.get(name);
  if (!store)
    refuse(context, `looks in the unknown store ${quote(name)}.${didYouMean(name, stores.keys())}`);
  const missing = store.key.find((part) => !keys.some(([given]) => given === part));
  if (missing !== undefined) {
    refuse(
      context,
      `looks in ${quote(name)} without ${quote(missing)}, which is part of its key. Give a measure for it, or declare the store's key.`,
    );
  }
  const readers = keys.map(([part, node]): [string, KeyReader] => {
    const planned = context.plan(node);
    return [part, (cells) => planned.read(cells)];
  });
  const levels = keys.flatMap(([, node]) => (node.kind === 'member' ? node.level : []));
  const hasAllLevels = levels.every((level) =>
    groupsInHierarchy(level, context).some(({ isOther }) => !isOther),
  );
  // A null member is a valid key value. A total is not, nor is a key whose measures are all null.
  const isKey = (key: readonly Value[]): boolean =>
    hasAllLevels &&
    (levels.length === keys.length ||
      keys.some(([, { kind }], i) => kind !== 'member' && key[i] !== null));
  return planKeyLookup(
    { name, store, keys: new Map(readers), column, fallback: null, isKey },
    context,
  );
}

function planKeyLookup(
  { name, store, keys, column, fallback, isKey }: Lookup,
  context: MeasureContext,
): PlannedMeasure {
  const standaloneSource = { ...store.standaloneSource, name };
  const { type, format, expression } = fieldOf(standaloneSource, column);
  const groups = [...keys.keys()].map((part) => fieldOf(standaloneSource, part).expression);
  const aggregates = [{ aggregation: 'min', of: expression }, { aggregation: 'count' }] as const;
  const table = fetchOnce(
    scanOf(store.standaloneSource, { where: [], groups, aggregates }),
    context,
  );
  return {
    type,
    format,
    read(cells) {
      const { rowCount, columns } = table.result!;
      const cellKeys = [...keys.values()].map((read, i) => {
        const [values, { type }] = [read(cells), groups[i]!];
        return Column.encode(type, cells.count, (cell) => readCell(values[cell], type) ?? null);
      });
      const storeKeys = groups.map((group, i) => Column.of(group.type, columns[i]!));
      const { left, right } = matchKeys(
        { rowCount: cells.count, columns: cellKeys },
        { rowCount, columns: storeKeys },
      );
      const rows = new Map(Array.from(right, (key, row) => [key, row]));
      const [values = [], counts = []] = columns.slice(groups.length);
      return Array.from(left, (key, cell) => {
        const row = isKey(cellKeys.map((part) => part.valueAt(cell))) ? rows.get(key) : undefined;
        if (row === undefined) return fallback;
        if (counts[row] === 1) return values[row];
        const parts = storeKeys.map((part) => quote(part.valueAt(row))).join(', ');
        return refuse(
          context,
          `finds ${counts[row]} rows of ${quote(name)} for the key ${parts}. Correct the store's key.`,
        );
      });
    },
  };
}

function fetchOnce(scan: Scan, { planner }: MeasureContext): { result?: ScanResult } {
  return planner.defer(keyOf(scan), (): DeferredFetch & { result?: ScanResult } => ({
    *fetch() {
      this.result = yield* scanJoinedTable(planner.source, scan, planner.runtime);
    },
  }));
}
