import type { ColumnExpression, Condition, Expression, Join, Scan, Test } from './scan';

const keys = new WeakMap<object, string>();

/** Text that is equal for equal parts of scans. Parts never change, so each is written once. */
export function keyOf(part: object): string {
  let key = keys.get(part);
  if (key === undefined) keys.set(part, (key = JSON.stringify(part)));
  return key;
}

/** The parts in their first order, without repeats. */
export function distinct<Part extends object>(parts: Iterable<Part>): Part[] {
  return [...new Map(Array.from(parts, (part) => [keyOf(part), part])).values()];
}

/** Every test in a condition. */
export function testsOf(condition: Condition): Test[] {
  if ('of' in condition) return [condition];
  return condition.kind === 'not'
    ? testsOf(condition.condition)
    : condition.conditions.flatMap(testsOf);
}

/** The condition with each of its tests replaced. */
export function mapTests(condition: Condition, replace: (test: Test) => Condition): Condition {
  if ('of' in condition) return replace(condition);
  if (condition.kind === 'not') {
    return { kind: 'not', condition: mapTests(condition.condition, replace) };
  }
  return { ...condition, conditions: condition.conditions.map((part) => mapTests(part, replace)) };
}

/** Joins conditions with `and` or `or`, leaving a single one as it is. */
export function combine(kind: 'and' | 'or', conditions: readonly Condition[]): Condition {
  return conditions.length === 1 ? conditions[0]! : { kind, conditions };
}

/** The expression with each of its columns replaced. */
export function mapColumns(
  expression: Expression,
  replace: (column: ColumnExpression) => Expression,
): Expression {
  if (expression.kind === 'column') return replace(expression);
  return { ...expression, of: mapColumns(expression.of, replace) };
}

/** Every column that an expression reads. */
export function columnsOf(expression: Expression): ColumnExpression[] {
  return expression.kind === 'column' ? [expression] : columnsOf(expression.of);
}

/** The expressions of a scan's conditions, groups and aggregates. */
export function expressionsOf(scan: Omit<Scan, 'table' | 'joins'>): Expression[] {
  const conditions = [...scan.where, ...scan.aggregates.flatMap(({ where }) => where ?? [])];
  return [
    ...conditions.flatMap(testsOf).map((test) => test.of),
    ...scan.groups,
    ...scan.aggregates.flatMap(({ of }) => of ?? []),
  ];
}

/** The joins that expressions read through, with those that these joins start from. */
export function joinsBehind(expressions: readonly Expression[], joins: readonly Join[]): Join[] {
  const needed = new Set(expressions.flatMap(columnsOf).map((column) => column.join));
  for (const { as, on } of joins.toReversed()) {
    if (!needed.has(as)) continue;
    for (const column of on.flatMap(({ left }) => columnsOf(left))) needed.add(column.join);
  }
  return joins.filter(({ as }) => needed.has(as));
}
