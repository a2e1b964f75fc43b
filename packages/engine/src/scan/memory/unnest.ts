import { listReader } from '../../language/value/list';
import type { FieldType, Value } from '../../language/value/value';
import { visitInSlices, type Sliced } from '../async/time-slices';
import { Column } from '../columns/column';
import { computeInSlices } from '../columns/compute-column';
import { groupRows } from '../columns/group-rows';
import { allRows, selectRows, type ColumnReader } from '../columns/select-rows';
import type { Condition, Expression } from '../expression';
import { isElement, readsElement, storedList, testedType, type Unnesting } from '../lists';
import { predicate, valueTest } from '../predicate';
import { ScanSizeError } from '../size-error';
import { keyOf, operandsOf, testsOf } from '../walk';

/** The most rows that lists may make in memory. */
const MAX_ROWS = 50_000_000;
/** The work of reading one list, in the units of `visitInSlices`. */
const LIST_COST = 200;

/** The elements of each entry of a dictionary, by their type. */
const parsed = new WeakMap<readonly Value[], Partial<Record<FieldType, Value[][]>>>();

function* elementsOf({ dictionary }: Column, type: FieldType): Sliced<Value[][]> {
  const known = parsed.get(dictionary)?.[type];
  if (known?.length === dictionary.length) return known;
  const read = listReader(type);
  const lists: Value[][] = [];
  yield* visitInSlices(dictionary.length, LIST_COST, (code) => {
    const elements = read(dictionary[code] ?? null);
    lists.push(elements.length > 0 ? elements : [null]);
  });
  parsed.set(dictionary, { ...parsed.get(dictionary), [type]: lists });
  return lists;
}

/** For each row of a column of lists, whether any element meets a condition. */
export function* testLists(stored: Column, condition: Condition): Sliced<Column> {
  const lists = yield* elementsOf(stored, testedType(condition));
  const holds = predicate(condition, valueTest);
  const results: boolean[] = [];
  yield* visitInSlices(lists.length, keyOf(condition).length, (code) =>
    results.push(lists[code]!.some(holds)),
  );
  return stored.map('boolean', (_, code) => results[code]!);
}

/** Repeats some rows for the elements of their lists, and gives the columns of `expressions`. */
export function* unnest(
  { lists, where, keys }: Unnesting,
  expressions: readonly Expression[],
  selected: Uint32Array,
  readStored: (expression: Expression) => Sliced<Column>,
  maxRows: number,
): Sliced<{ rows: Uint32Array; read: ColumnReader }> {
  let origins = selected;
  const columns = new Map<string, Column>();
  for (const list of lists) {
    const stored = (yield* readStored(storedList(list))).take(origins);
    const elements = yield* elementsOf(stored, list.type);
    let count = 0;
    for (const code of stored.codes) count += elements[code]!.length;
    if (count > Math.min(maxRows, MAX_ROWS)) throw new ScanSizeError();
    const parents = new Uint32Array(count);
    const values: Value[] = [];
    yield* visitInSlices(stored.length, 1, (row) => {
      for (const value of elements[stored.codes[row]!]!) parents[values.push(value) - 1] = row;
    });
    for (const [key, column] of columns) columns.set(key, column.take(parents));
    columns.set(keyOf(list), Column.of(list.type, values));
    const before = origins;
    origins = parents.map((row) => before[row]!);
  }

  const read: ColumnReader = (expression) => columns.get(keyOf(expression))!;
  function* load(expression: Expression): Sliced<void> {
    if (columns.has(keyOf(expression))) return;
    const isComputed = expression.kind !== 'column' && readsElement(expression);
    const operands = isComputed ? operandsOf(expression) : [];
    for (const operand of operands) yield* load(operand);
    const column = isComputed
      ? yield* computeInSlices(expression, origins.length, operands.map(read))
      : (yield* readStored(expression)).take(origins);
    columns.set(keyOf(expression), column);
    yield;
  }
  for (const each of [...expressions, ...where.flatMap(testsOf).map(({ of }) => of)])
    yield* load(each);

  const rows = selectRows(allRows(origins.length), where, read);
  if (keys.filter(isElement).length === lists.length) return { rows, read };
  // Several elements of a row can fall into one cell, such as "Other", where the row counts once.
  const origin = Column.encode('integer', origins.length, (row) => origins[row]!);
  const { samples } = groupRows(rows, [origin, ...keys.map(read)]);
  return { rows: Uint32Array.from(samples).sort(), read };
}
