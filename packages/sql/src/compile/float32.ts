import type { Comparison, Expression, Value } from '@imkit/engine';
import type { ColumnReference } from '../stored-table';
import { plainColumn } from './column';
import { cast, type CompileContext } from './context';
import { literal } from './literal';

// A 32-bit float is read as its shortest decimal, which is slow and hides the column from indexes.
// That reading keeps the order of the floats, so most tests can be made on the stored column.

/** The stored column, if it is of 32-bit floats and each of the values is within their range. */
export function float32Column(
  of: Expression,
  values: readonly Value[],
  context: CompileContext,
): ColumnReference | undefined {
  const column = plainColumn(of, context);
  if (!column?.isFloat32 || column.type !== 'number') return undefined;
  return values.every((value) => Number.isFinite(Math.fround(Number(value)))) ? column : undefined;
}

/** The 32-bit float nearest to a value, as a literal of the column's type. */
export function nearestFloat32(
  value: Value,
  { sqlType }: ColumnReference,
  context: CompileContext,
): string {
  return cast(literal(Math.fround(Number(value)), 'number', context), sqlType);
}

/** Compares a column with a value. Only the float nearest to the value is read as a decimal. */
export function compareFloat32(
  column: ColumnReference,
  comparison: Comparison,
  value: Value,
  context: CompileContext,
): string {
  const { dialect } = context;
  const { sql } = column;
  const nearest = nearestFloat32(value, column, context);
  const nearestPasses = `${dialect.widenFloat(nearest)} ${comparison} ${literal(value, 'number', context)}`;
  const parts = [
    `${sql} ${comparison.startsWith('<') ? '<=' : '>='} ${nearest}`,
    `(${sql} <> ${nearest} OR ${nearestPasses})`,
    dialect.isFinite(sql, 'number') ?? [],
  ];
  return `(${parts.flat().join(' AND ')})`;
}
