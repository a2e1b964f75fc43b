import { ImkitError, quote, type Aggregate, type Expression } from '@imkit/engine';
import type { SqlAggregator } from '../dialect';
import type { ColumnReference } from '../stored-table';
import { canBeInfinite, plainColumn } from './column';
import { compileCondition } from './condition';
import { cast, ifFinite, type CompileContext } from './context';
import { compileExpression, compileFloat } from './expression';
import { literal } from './literal';

/** Compiles an aggregate. The result is a float, except for counts, minima and maxima. */
export function compileAggregate(aggregate: Aggregate, context: CompileContext): string {
  const { aggregation, of, where, fraction = 0.5 } = aggregate;
  if (aggregation === 'sql') return compileSqlAggregate(aggregate, context);
  const { dialect } = context;
  const condition = where && compileCondition(where, context);
  const count = (aggregator: SqlAggregator): string => aggregator((value) => `count(${value})`);
  if (!of) return count(dialect.aggregator('*', condition));
  const values = (): SqlAggregator => dialect.aggregator(compileExpression(of, context), condition);
  const floats = (): SqlAggregator => dialect.aggregator(compileFloat(of, context), condition);

  switch (aggregation) {
    case 'count':
      return count(values());
    case 'min':
    case 'max':
      return dialect.minOrMax(values(), aggregation, of.type);
    case 'countDistinct':
      return dialect.countDistinct(values());
    case 'sum':
    case 'avg': {
      const exact = exactOperand(of, context);
      const aggregator = exact ? dialect.aggregator(exact.sql, condition) : floats();
      const sum = exact
        ? dialect.exactSum(aggregator, exact.sqlType)
        : dialect.floatSum(aggregator);
      if (aggregation === 'sum') return sum;
      return exact ? `${sum} / ${count(aggregator)}` : dialect.operate(sum, '/', count(aggregator));
    }
    case 'median':
    case 'percentile': {
      const quantile = literal(aggregation === 'median' ? 0.5 : fraction, 'number', context);
      return dialect.percentile(floats(), quantile);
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

/**
 * The operand of an exact sum, if the expression is an integer or decimal column. Such a sum is
 * rounded to a float only once, at the end.
 */
function exactOperand(
  of: Expression,
  context: CompileContext,
): Pick<ColumnReference, 'sql' | 'sqlType'> | undefined {
  const column = plainColumn(of, context);
  if (!column || of.kind !== 'column') return undefined;
  const { sql, sqlType, mayBeNaN } = column;
  if (mayBeNaN) return { sql: ifFinite(sql, 'number', context), sqlType };
  if (!canBeInfinite(column)) return column;
  // A subquery returns a decimal as the nearest float, so rounding recovers the decimal.
  if (of.scale === undefined) return undefined;
  const decimal = context.dialect.decimal(compileFloat(of, context), Math.trunc(of.scale));
  return { sql: decimal, sqlType: 'DECIMAL' };
}

function compileSqlAggregate({ sql, where }: Aggregate, context: CompileContext): string {
  if (!sql || where) {
    const message = `The SQL aggregate ${quote(sql)} needs text, and cannot have a condition of its own. Put that in the scan's where.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  // The line break ends any trailing `--` comment in the user's SQL.
  return ifFinite(cast(`(${sql}\n)`, context.dialect.types.number), 'number', context);
}
