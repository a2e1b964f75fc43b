import type { ColumnExpression, Condition, Expression, Test } from './expression';
import type { Join, Scan } from './scan';

/** A scan without its table and joins. */
export type ScanParts = Omit<Scan, 'table' | 'joins'>;

/** Memoizes a function by the identity of its argument, which must be immutable. */
export function memoizeByIdentity<Part extends object, Derived>(
  derive: (part: Part) => Derived,
): (part: Part) => Derived {
  const cache = new WeakMap<Part, Derived>();
  return (part) => {
    let derived = cache.get(part);
    if (derived === undefined) cache.set(part, (derived = derive(part)));
    return derived;
  };
}

const serialize = memoizeByIdentity((part) => JSON.stringify(part));

/** Serializes a part of a scan, so that equal parts have equal keys. */
export function keyOf(part: object | string): string {
  return typeof part === 'string' ? JSON.stringify(part) : serialize(part);
}

/** The index of the first structurally equal part, or -1. */
export function indexOfPart(part: object, parts: readonly object[]): number {
  return parts.findIndex((other) => other === part || keyOf(other) === keyOf(part));
}

/** Removes structural duplicates, keeping the order of first appearance. */
export function distinct<Part extends object>(parts: readonly Part[]): Part[] {
  // Serializing keys is the costliest step of planning, so skip it if there is only one part.
  if (parts.every((part) => part === parts[0])) return parts.slice(0, 1);
  return [...new Map(parts.map((part) => [keyOf(part), part])).values()];
}

/** Removes duplicates and sorts by key, so that the result is independent of the input order. */
export function canonical<Part extends object>(parts: readonly Part[]): Part[] {
  return distinct(parts).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

/** Every test in a condition. */
export function testsOf(condition: Condition): Test[] {
  if ('of' in condition) return [condition];
  return condition.kind === 'not'
    ? testsOf(condition.condition)
    : condition.conditions.flatMap(testsOf);
}

/**
 * Rewrites a condition top-down. A part is kept, and descended into, if `replace` returns
 * undefined.
 */
function mapCondition(
  condition: Condition,
  replace: (part: Condition) => Condition | undefined,
): Condition {
  const replaced = replace(condition);
  if (replaced || 'of' in condition) return replaced ?? condition;
  if (condition.kind === 'not') {
    return { kind: 'not', condition: mapCondition(condition.condition, replace) };
  }
  const conditions = condition.conditions.map((part) => mapCondition(part, replace));
  return { ...condition, conditions };
}

/** The condition with each of its tests replaced. */
export function mapTests(condition: Condition, replace: (test: Test) => Condition): Condition {
  return mapCondition(condition, (part) => ('of' in part ? replace(part) : undefined));
}

/** Joins conditions with `and` or `or`, leaving a single one as it is. */
export function joinConditions(kind: 'and' | 'or', conditions: readonly Condition[]): Condition {
  return conditions.length === 1 ? conditions[0]! : { kind, conditions };
}

/** The expression with each of its direct operands replaced. */
export function mapOperands(
  expression: Expression,
  replace: (operand: Expression) => Expression,
): Expression {
  if (expression.kind === 'fallback') {
    return { ...expression, of: replace(expression.of), key: replace(expression.key) };
  }
  if ('of' in expression) return { ...expression, of: replace(expression.of) };
  if (expression.kind === 'arithmetic') {
    return { ...expression, left: replace(expression.left), right: replace(expression.right) };
  }
  if (expression.kind !== 'case') return expression;
  const cases = expression.cases.map(({ when, then }) => ({
    when: mapTests(when, (test) => ({ ...test, of: replace(test.of) })),
    then,
  }));
  return { ...expression, cases };
}

/** The expressions that one is directly computed from. */
export function operandsOf(expression: Expression): Expression[] {
  if (expression.kind === 'fallback') return [expression.of, expression.key];
  if ('of' in expression) return [expression.of];
  if (expression.kind === 'arithmetic') return [expression.left, expression.right];
  if (expression.kind !== 'case') return [];
  return distinct(expression.cases.flatMap(({ when }) => testsOf(when)).map((test) => test.of));
}

/** The expression with each of its columns replaced. */
export function mapColumns(
  expression: Expression,
  replace: (column: ColumnExpression) => Expression,
): Expression {
  if (expression.kind === 'column') return replace(expression);
  return mapOperands(expression, (operand) => mapColumns(operand, replace));
}

/** Every column that an expression reads. */
export function columnsOf(expression: Expression): ColumnExpression[] {
  return expression.kind === 'column' ? [expression] : operandsOf(expression).flatMap(columnsOf);
}

/**
 * Removes the join alias from an expression's columns, to evaluate it on the joined table itself.
 */
export function withoutJoinAlias(expression: Expression): Expression {
  return mapColumns(expression, (column) => ({ ...column, join: undefined }));
}

/** The expressions of a scan's conditions, groups and aggregates. */
export function expressionsOf(scan: ScanParts): Expression[] {
  const conditions = [...scan.where, ...scan.aggregates.flatMap(({ where }) => where ?? [])];
  return [
    ...conditions.flatMap(testsOf).map((test) => test.of),
    ...scan.groups,
    ...scan.aggregates.flatMap(({ of }) => of ?? []),
  ];
}

/** Replaces each expression of a scan. By default, a test has only its expression replaced. */
export function mapScanExpressions<Parts extends ScanParts>(
  scan: Parts,
  replace: (expression: Expression) => Expression,
  replaceTest: (test: Test) => Condition = (test) => ({ ...test, of: replace(test.of) }),
): Parts {
  return {
    ...scan,
    where: scan.where.map((condition) => mapTests(condition, replaceTest)),
    groups: scan.groups.map(replace),
    aggregates: scan.aggregates.map((aggregate) => ({
      ...aggregate,
      ...(aggregate.of && { of: replace(aggregate.of) }),
      ...(aggregate.where && { where: mapTests(aggregate.where, replaceTest) }),
    })),
  };
}

/**
 * The joins that the expressions read or that `isNeeded` accepts, plus the joins they depend on.
 */
export function requiredJoins(
  expressions: readonly Expression[],
  joins: readonly Join[],
  isNeeded: (join: Join) => boolean = (join) => join.type !== undefined,
): Join[] {
  const needed = new Set(expressions.flatMap(columnsOf).map((column) => column.join));
  for (const join of joins.toReversed()) {
    if (isNeeded(join)) needed.add(join.as);
    if (!needed.has(join.as)) continue;
    for (const column of join.on.flatMap(({ left }) => columnsOf(left))) needed.add(column.join);
  }
  return joins.filter(({ as }) => needed.has(as));
}

/** Whether an expression is `base`, or is computed from `base` alone. */
export function dependsOnlyOn(expression: Expression, base: Expression): boolean {
  if (keyOf(expression) === keyOf(base)) return true;
  const operands = operandsOf(expression);
  return operands.length > 0 && operands.every((operand) => dependsOnlyOn(operand, base));
}
