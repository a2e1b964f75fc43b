import {
  keyOf,
  operandsOf,
  type CaseExpression,
  type Condition,
  type Expression,
  type Value,
} from '@imkit/engine';
import { compileCondition } from './condition';
import type { CompileContext, LookupJoin } from './context';
import { compileExpression } from './expression';
import { literal } from './literal';
import { uniqueIdentifiers } from './quote-name';
import { virtualTable } from './relation';

/** CASE tests every listed value against every row. With more values, a hash join is faster. */
const MAX_LISTED = 32;
/** Further mappings stay a CASE, since many joins take long to plan. */
const MAX_LOOKUP_JOINS = 16;

/** One combination of operand values, keyed by `keyOf(operand)`. */
type OperandValues = ReadonlyMap<string, Value>;

/** Compiles a CASE expression, as a join to a mapping table if it lists many values. */
export function compileCase(expression: CaseExpression, context: CompileContext): string {
  const { type, cases, otherwise } = expression;
  const last = (): string => literal(otherwise, type, context);
  const found = lookupJoinFor(expression, context);
  if (found) return otherwise === null ? found.value : `coalesce(${found.value}, ${last()})`;
  const branches = cases.map(
    ({ when, then }) =>
      `WHEN ${compileCondition(when, context)} THEN ${literal(then, type, context)}`,
  );
  return branches.length > 0 ? `CASE ${branches.join(' ')} ELSE ${last()} END` : last();
}

/**
 * The join that replaces a CASE with many listed values, which is added to the statement only once.
 * Undefined if the expression has to stay a CASE.
 */
function lookupJoinFor(
  expression: CaseExpression,
  context: CompileContext,
): LookupJoin | undefined {
  const { tables, lookupJoins } = context;
  const key = keyOf(expression);
  if (!lookupJoins || lookupJoins.has(key)) return lookupJoins?.get(key);
  if (lookupJoins.size >= MAX_LOOKUP_JOINS) return undefined;
  const operands = operandsOf(expression);
  const rows = mappingRows(expression, operands) ?? [];
  if (rows.length <= MAX_LISTED) return undefined;

  const keys = operands.map((operand) => compileExpression(operand, context));
  const columns = [...operands, expression].map(({ type }, i) => ({
    kind: 'column' as const,
    type,
    name: String(i),
    values: rows.map((row) => row[i] ?? null),
  }));
  const taken = [...tables.values(), ...lookupJoins.values()].map(({ alias }) => alias);
  const alias = uniqueIdentifiers([...taken, 'mapping']).at(-1)!;
  const table = virtualTable({ kind: 'values', columns }, alias, context);
  const inner = { ...context, tables: new Map([[undefined, table]]) };
  const cells = columns.map((column) => compileExpression(column, inner));
  const { dialect } = context;
  const matches = keys.map((each, i) => dialect.nullSafeEquals(each, cells[i]!, operands[i]!.type));
  const join = `${dialect.join('LEFT')} ${table.sql} ON ${matches.join(' AND ')}`;
  return lookupJoins.set(key, { alias, join, value: cells.at(-1)! }).get(key);
}

/**
 * The cases as rows of `[...operands, result]`, or undefined unless they only test for listed
 * values.
 */
function mappingRows(
  { cases, otherwise }: CaseExpression,
  operands: readonly Expression[],
): Value[][] | undefined {
  const rows = new Map<string, Value[]>();
  for (const { when, then } of cases) {
    const combinations = combinationsOf(when);
    // A left join cannot distinguish a null result from a missing match.
    if (!combinations || (then === null && otherwise !== null)) return undefined;
    for (const combination of combinations) {
      if (combination.size < operands.length) return undefined;
      const values = operands.map((operand) => combination.get(keyOf(operand)) ?? null);
      const key = JSON.stringify(values);
      if (!rows.has(key)) rows.set(key, [...values, then]);
    }
  }
  return [...rows.values()];
}

/**
 * The combinations of values that a condition matches. Undefined if it is not a plain list, or if
 * expanding it would need a cross product.
 */
function combinationsOf(condition: Condition): OperandValues[] | undefined {
  if (condition.kind === 'in') {
    return condition.values.map((value) => new Map([[keyOf(condition.of), value]]));
  }
  if (!('conditions' in condition)) return undefined;
  const parts = condition.conditions.map(combinationsOf);
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (condition.kind === 'or') return parts.flat();
  const last = parts.pop();
  if (!last || parts.some((part) => part.length !== 1)) return undefined;
  const shared = parts.flat().flatMap((combination) => [...combination]);
  const combinations = last.map((combination) => new Map([...shared, ...combination]));
  const repeatsOperand = combinations.some(
    (combination, i) => combination.size < shared.length + last[i]!.size,
  );
  return repeatsOperand ? undefined : combinations;
}
