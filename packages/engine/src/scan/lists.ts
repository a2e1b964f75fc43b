import type { FieldType } from '../language/value/value';
import type { ColumnExpression, Condition, Expression } from './expression';
import type { Aggregate } from './scan';
import {
  canonical,
  columnsOf,
  expressionsOf,
  mapColumns,
  mapTests,
  memoizeByIdentity,
  testsOf,
  type ScanParts,
} from './walk';

/** How a scan repeats its rows for the elements of lists. */
export interface Unnesting {
  /** The lists whose elements are combined. */
  readonly lists: readonly ColumnExpression[];
  /** The scan's conditions that choose among those combinations. */
  readonly where: readonly Condition[];
  /** A row is repeated once for each distinct value of these. */
  readonly keys: readonly Expression[];
}

/** Whether an expression is a list that is read one element at a time. */
export function isElement(expression: Expression): boolean {
  return expression.kind === 'column' && expression.list?.read === 'each';
}

/** Whether an expression depends on the element of a list. */
export function readsElement(expression: Expression): boolean {
  return columnsOf(expression).some(isElement);
}

/** Whether a condition depends on the element of a list. */
export function testsElement(condition: Condition): boolean {
  return testsOf(condition).some(({ of }) => readsElement(of));
}

/** The lists whose elements some aggregates read. */
export function aggregatedLists(aggregates: readonly Aggregate[]): ColumnExpression[] {
  return listsIn({ where: [], groups: [], aggregates });
}

/** How a scan repeats its rows, or null if it does not. */
export const unnestingOf = /* @__PURE__ */ memoizeByIdentity(
  (scan: ScanParts): Unnesting | null => {
    const lists = listsIn(scan);
    if (lists.length === 0) return null;
    const keys = [...scan.groups.filter(readsElement), ...aggregatedLists(scan.aggregates)];
    return { lists, where: scan.where.filter(testsElement), keys: canonical(keys) };
  },
);

function listsIn(scan: ScanParts): ColumnExpression[] {
  return canonical(expressionsOf(scan).flatMap(columnsOf).filter(isElement));
}

/** The column behind a list, as it reads when it is not declared as one. Others stay as they are. */
export function storedList(expression: Expression): Expression {
  if (expression.kind !== 'column' || !expression.list) return expression;
  const { name, join, list } = expression;
  return { kind: 'column', type: list.type, name, join };
}

/** The condition that a list has an element which meets a condition on that list alone. */
export function someElement(column: ColumnExpression, condition: Condition): Condition {
  const element: Expression = { kind: 'column', type: column.type, name: 'element' };
  const read = mapTests(condition, (test) => ({ ...test, of: mapColumns(test.of, () => element) }));
  const list = { type: column.list!.type, read };
  return { kind: 'in', of: { ...column, type: 'boolean', list }, values: [true] };
}

/** The type of the elements that the condition of a `ListReading` tests. */
export function testedType(condition: Condition): FieldType {
  return testsOf(condition)[0]?.of.type ?? 'string';
}
