import {
  keyOf,
  operandsOf,
  type CaseExpression,
  type Condition,
  type Expression,
  type Value,
} from '@imkit/engine';
import { compileCondition } from './condition';
import type { Context, LookUp } from './context';
import { compileExpression } from './expression';
import { literal } from './literal';
import { usableNames } from './quote-name';
import { virtualTable } from './relation';

/** CASE tries each listed value on each row. Past this many, a look-up by hash is quicker. */
const MAX_LISTED = 32;

/** A value for each of some operands, by the key of the operand. */
type Member = ReadonlyMap<string, Value>;

/** The value of the first case whose condition holds. */
export function compileCase(expression: CaseExpression, context: Context): string {
  const { type, cases, otherwise } = expression;
  const last = (): string => literal(otherwise, type, context);
  const found = lookUp(expression, context);
  if (found) return otherwise === null ? found.value : `coalesce(${found.value}, ${last()})`;
  const branches = cases.map(
    ({ when, then }) =>
      `WHEN ${compileCondition(when, context)} THEN ${literal(then, type, context)}`,
  );
  return branches.length > 0 ? `CASE ${branches.join(' ')} ELSE ${last()} END` : last();
}

/** Adds a join to the statement, once, that stands for cases which list many values. */
function lookUp(expression: CaseExpression, context: Context): LookUp | undefined {
  const { tables, lookUps } = context;
  const key = keyOf(expression);
  if (!lookUps || lookUps.has(key)) return lookUps?.get(key);
  const operands = operandsOf(expression);
  const rows = mappingOf(expression, operands) ?? [];
  if (rows.length <= MAX_LISTED) return undefined;

  const keys = operands.map((operand) => compileExpression(operand, context));
  const columns = [...operands, expression].map(({ type }, i) => ({
    kind: 'column' as const,
    type,
    name: String(i),
    values: rows.map((row) => row[i] ?? null),
  }));
  const taken = [...tables.values(), ...lookUps.values()].map(({ alias }) => alias);
  const alias = usableNames([...taken, 'mapping']).at(-1)!;
  const table = virtualTable({ kind: 'values', columns }, alias, context);
  const inner = { ...context, tables: new Map([[undefined, table]]) };
  const cells = columns.map((column) => compileExpression(column, inner));
  const { dialect } = context;
  const matches = keys.map((each, i) => dialect.same(each, cells[i]!, operands[i]!.type));
  const join = `${dialect.join('LEFT')} ${table.sql} ON ${matches.join(' AND ')}`;
  return lookUps.set(key, { alias, join, value: cells.at(-1)! }).get(key);
}

/** The cases as rows of operands and then a result, if they do nothing but list values. */
function mappingOf(
  { cases, otherwise }: CaseExpression,
  operands: readonly Expression[],
): Value[][] | undefined {
  const rows = new Map<string, Value[]>();
  for (const { when, then } of cases) {
    const members = membersOf(when);
    // A look-up cannot tell a result of null from no result.
    if (!members || (then === null && otherwise !== null)) return undefined;
    for (const member of members) {
      if (member.size < operands.length) return undefined;
      const values = operands.map((operand) => member.get(keyOf(operand)) ?? null);
      const key = JSON.stringify(values);
      if (!rows.has(key)) rows.set(key, [...values, then]);
    }
  }
  return [...rows.values()];
}

/** The combinations of values that a condition lists, where they are no more than its values. */
function membersOf(condition: Condition): Member[] | undefined {
  if (condition.kind === 'in') {
    return condition.values.map((value) => new Map([[keyOf(condition.of), value]]));
  }
  if (!('conditions' in condition)) return undefined;
  const parts = condition.conditions.map(membersOf);
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (condition.kind === 'or') return parts.flat();
  const last = parts.pop();
  if (!last || parts.some((part) => part.length !== 1)) return undefined;
  const shared = parts.flat().flatMap((member) => [...member]);
  const members = last.map((member) => new Map([...shared, ...member]));
  const testsOneTwice = members.some((member, i) => member.size < shared.length + last[i]!.size);
  return testsOneTwice ? undefined : members;
}
