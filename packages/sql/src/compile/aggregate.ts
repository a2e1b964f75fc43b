import { ImkitError, quote, type Aggregate, type Expression } from '@imkit/engine';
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
  const filter = where ? ` FILTER (WHERE ${compileCondition(where, context)})` : '';
  if (!of) return `count(*)${filter}`;

  switch (aggregation) {
    case 'count':
    case 'min':
    case 'max':
      return `${aggregation}(${compileExpression(of, context)})${filter}`;
    case 'countDistinct':
      return `count(DISTINCT ${compileExpression(of, context)})${filter}`;
    case 'sum':
    case 'avg': {
      const exact = exactValue(of, context);
      const value = exact ?? compileFloat(of, context);
      const sum = exact
        ? dialect.nearestFloat(`sum(${value})${filter}`)
        : dialect.floatSum(value) + filter;
      return aggregation === 'sum' ? sum : `${sum} / count(${value})${filter}`;
    }
    case 'median':
    case 'percentile': {
      const share = literal(aggregation === 'median' ? 0.5 : fraction, 'number', context);
      return dialect.percentile(compileFloat(of, context), share) + filter;
    }
    case 'variance':
    case 'variancePopulation':
    case 'stddev':
    case 'stddevPopulation': {
      const value = compileFloat(of, context);
      // A covariance with itself overflows to infinity, where a variance fails the statement.
      const name = aggregation.endsWith('Population') ? 'covar_pop' : 'covar_samp';
      const variance = `${name}(${value}, ${value})${filter}`;
      const spread = aggregation.startsWith('stddev') ? `sqrt(abs(${variance}))` : variance;
      return ifFinite(variance, context, spread);
    }
  }
}

/** Integers and decimals add up exactly, and are rounded once at the end. */
function exactValue(of: Expression, context: Context): string | undefined {
  const column = plainColumn(of, context);
  if (!column || of.kind !== 'column') return undefined;
  if (!canBeInfinite(column)) return column.sql;
  // A subquery gives a decimal as the nearest float, which rounds back to it.
  if (of.scale === undefined) return undefined;
  return cast(compileFloat(of, context), `DECIMAL(38, ${Math.trunc(of.scale)})`);
}

function compileSql({ sql, where }: Aggregate, context: Context): string {
  if (!sql || where) {
    const message = `The SQL aggregate ${quote(sql)} needs text, and cannot have a condition of its own. Put that in the scan's where.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  // The line break ends a comment at the end of the text.
  return ifFinite(cast(`(${sql}\n)`, context.dialect.types.number), context);
}
