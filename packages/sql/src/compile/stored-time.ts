import type { ColumnExpression, Test } from '@imkit/engine';
import { DAY } from '../standard/time';
import type { ColumnReference } from '../stored-table';
import type { CompileContext, ValueTest } from './context';
import { all, any, withRecheck } from './logic';

type Compare = Extract<Test, { kind: 'compare' }>;

/** A longer list of times is found through the one range that holds them all. */
const MAX_RANGES = 100;

/** More than a zone's offset and the rest of a day can add up to. */
const ZONE_MARGIN = 2 * DAY;

/** Rewrites a time comparison to use `>=` or `<`, which stay correct for sub-millisecond digits. */
export function halfOpen(test: Compare): Compare {
  const { comparison, value } = test;
  if (comparison === '>=' || comparison === '<') return test;
  return { ...test, comparison: comparison === '>' ? '>=' : '<', value: Number(value) + 1 };
}

/** Compiles a test of a time column, which may be read as another time type, on the bare column. */
export function compileTimeTest(
  test: ValueTest & { readonly of: ColumnExpression },
  column: ColumnReference,
  context: CompileContext,
  compileRead: (test: ValueTest) => string,
): string {
  const { of } = test;
  if (!column.native) return compileRead(test);

  function compare(each: Compare): string {
    if (of.type === column.type) return compileRead(each);
    const { comparison, value } = halfOpen(each);
    const stored = (time: number): string =>
      compileRead({ kind: 'compare', of: { ...of, type: column.type }, comparison, value: time });
    const time = Number(value);
    if ((of.timeZone ?? 'UTC') === 'UTC')
      return stored(of.type === 'date' ? Math.ceil(time / DAY) * DAY : time);
    const sql = stored(comparison === '<' ? time + ZONE_MARGIN : time - ZONE_MARGIN);
    return withRecheck({ sql, isExact: false }, () => compileRead(each), context);
  }
  const between = (first: number, last: number): string =>
    all([
      compare({ kind: 'compare', of, comparison: '>=', value: first }),
      compare({ kind: 'compare', of, comparison: '<=', value: last }),
    ]);

  if (test.kind === 'compare') return compare(test);
  const times = test.values.map(Number).sort((a, b) => a - b);
  if (times.length > MAX_RANGES) {
    if (of.type === column.type) return compileRead(test);
    return all([between(times[0]!, times.at(-1)!), compileRead(test)]);
  }
  if (of.type === 'date' && column.type === 'date' && times.every((time) => time % DAY === 0)) {
    const { sql, literal } = context.dialect.timeComparand(column, context, times);
    return `${sql} IN (${times.map(literal).join(', ')})`;
  }
  return any(times.map((time) => between(time, time)));
}
