import { ImkitError, quote, type Aggregate, type Expression } from '@imkit/engine';
import type { Over } from '../dialect';
import type { ColumnReference } from '../stored-table';
import { canBeInfinite, plainColumn } from './column';
import { compileCondition } from './condition';
import { cast, ifFinite, type Context } from './context';
import { compileExpression, compileFloat } from './expression';
import { literal } from './literal';

/** The value of an aggregate for a group. All but counts, minima and maxima are floats. */
export function compileAggregate(aggregate: Aggregate, context: Context): string {
  const { aggregation, of, where, fraction = 0.5 } = aggregate;
  if (aggregation === 'sql') return compileSql(aggregate, context);
  const { dialect } = context;
  const condition = where && compileCondition(where, context);
  const count = (over: Over): string => over((value) => `count(${value})`);
  if (!of) return count(dialect.over('*', condition));
  const values = (): Over => dialect.over(compileExpression(of, context), condition);
  const floats = (): Over => dialect.over(compileFloat(of, context), condition);

  switch (aggregation) {
    case 'count':
      return count(values());
    case 'min':
    case 'max':
      return dialect.extreme(values(), aggregation, of.type);
    case 'countDistinct':
      return dialect.countDistinct(values());
    case 'sum':
    case 'avg': {
      const exact = exactValue(of, context);
      const over = exact ? dialect.over(exact.sql, condition) : floats();
      const sum = exact ? dialect.exactSum(over, exact.sqlType) : dialect.floatSum(over);
      if (aggregation === 'sum') return sum;
      return exact ? `${sum} / ${count(over)}` : dialect.operate(sum, '/', count(over));
    }
    case 'median':
    case 'percentile': {
      const share = literal(aggregation === 'median' ? 0.5 : fraction, 'number', context);
      return dialect.percentile(floats(), share);
    }
    case 'variance':
    case 'variancePopulation':
    case 'stddev':
    case 'stddevPopulation': {
      const variance = dialect.variance(
        floats(),
        aggregation.endsWith('Population') ? 'pop' : 'samp',
      );
      const spread = aggregation.startsWith('stddev') ? `sqrt(abs(${variance}))` : variance;
      return ifFinite(variance, 'number', context, spread);
    }
  }
}

/** Integers and decimals add up exactly, and are rounded once at the end. */
function exactValue(
  of: Expression,
  context: Context,
): Pick<ColumnReference, 'sql' | 'sqlType'> | undefined {
  const column = plainColumn(of, context);
  if (!column || of.kind !== 'column') return undefined;
  const { sql, sqlType, mayBeNaN } = column;
  if (mayBeNaN) return { sql: ifFinite(sql, 'number', context), sqlType };
  if (!canBeInfinite(column)) return column;
  // A subquery gives a decimal as the nearest float, which rounds back to it.
  if (of.scale === undefined) return undefined;
  const decimal = context.dialect.decimal(compileFloat(of, context), Math.trunc(of.scale));
  return { sql: decimal, sqlType: 'DECIMAL' };
}

function compileSql({ sql, where }: Aggregate, context: Context): string {
  if (!sql || where) {
    const message = `The SQL aggregate ${quote(sql)} needs text, and cannot have a condition of its own. Put that in the scan's where.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  // The line break ends a comment at the end of the text.
  return ifFinite(cast(`(${sql}\n)`, context.dialect.types.number), 'number', context);
}
