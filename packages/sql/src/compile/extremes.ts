import type { Aggregate, Scan } from '@imkit/engine';
import type { Extreme } from '../index-sql';
import { plainColumn } from './column';
import type { CompileContext } from './context';
import { compileExpression } from './expression';

/** Extremes with different conditions each take a subquery. With more, one pass is safer. */
const MAX_SUBQUERIES = 8;

/**
 * The aggregates of a scan that asks only for the least and greatest values of columns, in a form
 * that reads the ends of an index. Undefined for any other scan.
 */
export function storedExtremes(scan: Scan, context: CompileContext): Extreme[] | undefined {
  const { groups, joins, aggregates, limit, offset } = scan;
  if (groups.length > 0 || joins.length > 0 || limit === 0 || offset) return undefined;
  const extremes = aggregates.map((aggregate) => extremeOf(aggregate, context));
  if (extremes.length === 0 || !extremes.every((each) => each !== undefined)) return undefined;
  if (haveOneCondition(extremes)) return extremes;
  const areIndexed = aggregates.every(({ of }) => plainColumn(of!, context)?.mayBeIndexed);
  return areIndexed && extremes.length <= MAX_SUBQUERIES ? extremes : undefined;
}

/** Whether one SELECT can compute all of the extremes. */
export function haveOneCondition(extremes: readonly Extreme[]): boolean {
  return extremes.every(({ condition }) => condition === extremes[0]!.condition);
}

function extremeOf(
  { aggregation, of, where }: Aggregate,
  context: CompileContext,
): Extreme | undefined {
  if ((aggregation !== 'min' && aggregation !== 'max') || !of || where) return undefined;
  const column = plainColumn(of, context);
  if (!column) return undefined;
  return context.dialect.extreme?.(column, aggregation, (sql) => {
    const table = { ...context.tables.get(undefined)!, columns: [{ ...column, sql }] };
    return compileExpression(of, { ...context, tables: new Map([[undefined, table]]) });
  });
}
