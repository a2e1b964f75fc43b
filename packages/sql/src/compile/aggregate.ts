import type { Aggregate } from '@imkit/engine';
import { canBeInfinite, plainColumn } from './column';
import { compileCondition } from './condition';
import { cast, type Context } from './context';
import { compileExpression } from './expression';

/** The value of an aggregate for a group. Sums, means and medians are floats. */
export function compileAggregate({ aggregation, of, where }: Aggregate, context: Context): string {
  const { dialect } = context;
  const filter = where ? ` FILTER (WHERE ${compileCondition(where, context)})` : '';
  if (!of) return `count(*)${filter}`;

  const value = compileExpression(of, context);
  const float = (number: string): string => cast(number, dialect.types.number);
  const column = plainColumn(of, context);
  // Integers and decimals add up exactly as they are stored, and are rounded once at the end.
  const exact = column && !canBeInfinite(column) ? column.sql : undefined;
  const sum = exact
    ? dialect.nearestFloat(`sum(${exact})${filter}`)
    : dialect.floatSum(float(value)) + filter;

  switch (aggregation) {
    case 'count':
    case 'min':
    case 'max':
      return `${aggregation}(${value})${filter}`;
    case 'countDistinct':
      return `count(DISTINCT ${value})${filter}`;
    case 'sum':
      return sum;
    case 'avg':
      return `${sum} / count(${exact ?? value})${filter}`;
    case 'median':
      return dialect.median(float(value)) + filter;
  }
}
