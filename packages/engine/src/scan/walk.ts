import type { ColumnExpression, Condition, Expression, Test } from './expression';
import type { Join, Scan } from './scan';

/** What a scan computes, apart from where its rows come from. */
export type ScanParts = Omit<Scan, 'table' | 'joins'>;

/** A function of a part of a scan that is worked out once for each, since parts never change. */
export function perPart<Part extends object, Derived>(
  derive: (part: Part) => Derived,
): (part: Part) => Derived {
  const known = new WeakMap<Part, Derived>();
  return (part) => {
    let derived = known.get(part);
    if (derived === undefined) known.set(part, (derived = derive(part)));
    return derived;
  };
}

const written = perPart((part) => JSON.stringify(part));

/** Text that is equal for equal parts of scans. */
export function keyOf(part: object | string): string {
  return typeof part === 'string' ? JSON.stringify(part) : written(part);
}

/** Where the first part equal to one is among others, or -1. */
export function positionOf(part: object, parts: readonly object[]): number {
  return parts.findIndex((other) => other === part || keyOf(other) === keyOf(part));
}

/** The parts in their first order, without repeats. */
export function distinct<Part extends object>(parts: readonly Part[]): Part[] {
  // Writing keys is the dearer part of planning, and one part alone needs none.
  if (parts.every((part) => part === parts[0])) return parts.slice(0, 1);
  return [...new Map(parts.map((part) => [keyOf(part), part])).values()];
}

/** The parts without repeats, in an order that does not depend on the one they came in. */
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

/** The condition with each part for which `replace` gives something replaced, outermost first. */
export function mapCondition(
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

/** An expression on a join, as its own table has it. */
export function unjoined(expression: Expression): Expression {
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

/** A scan with each of its expressions replaced. A test follows its expression by default. */
export function mapParts<Parts extends ScanParts>(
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

/** The joins that expressions read or that `isNeeded` names, with those that these start from. */
export function joinsBehind(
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
