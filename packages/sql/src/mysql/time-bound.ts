import type { Expression } from '@imkit/engine';
import { DAY } from '../standard/time';
import type { ColumnReference } from '../stored-table';

/** The times that a literal can hold. A TIMESTAMP column has a narrower range than the others. */
const DATETIME_RANGE = [Date.parse('0001-01-01'), Date.parse('9999-12-31')] as const;
const TIMESTAMP_RANGE = [Date.parse('1970-01-02'), Date.parse('2038-01-18')] as const;

/**
 * A condition on a bare time column that holds wherever `of`, which reads it, is at least `time`
 * (direction -1) or at most `time` (direction 1). Its literal is one that the column's type holds
 * without rounding.
 */
export function timeBound(
  { sql, type }: ColumnReference,
  of: Expression,
  time: number,
  direction: 1 | -1,
): string | undefined {
  const unit = type === 'date' ? DAY : 1000;
  const start = Math.floor((time + direction * marginOf(type, of)) / unit) * unit;
  const edge = direction < 0 ? start : start + unit;
  const [first, last] = type === 'timestamp' ? TIMESTAMP_RANGE : DATETIME_RANGE;
  const clamped = direction < 0 ? Math.min(edge, last) : Math.max(edge, first);
  if (clamped < first || clamped > last) return undefined;
  const text = new Date(clamped).toISOString().replace('T', ' ');
  return `${sql} ${direction < 0 ? '>=' : '<'} '${text.slice(0, type === 'date' ? 10 : 19)}'`;
}

/** How far a stored time can be from its reading, which a zone and a cast to a date each move. */
function marginOf(stored: ColumnReference['type'], of: Expression): number {
  if (of.kind !== 'column' || of.type === stored) return 0;
  const isZoned = (of.timeZone ?? 'UTC') !== 'UTC';
  return (isZoned ? DAY : 0) + (of.type === 'date' ? DAY : 0);
}
