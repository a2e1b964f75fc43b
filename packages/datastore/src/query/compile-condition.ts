import { ImkitError, quote } from '@imkit/engine';
import { duckdbDialect, errorSummary } from '@imkit/sql';
import type { StoreCondition } from '../condition/condition';
import type { StoreValue } from '../row/store-value';
import { normalizeValue } from '../row/value';
import type { Bind, Session } from '../storage/session';
import { selectValues, literal } from '../storage/sql-value';
import type { ReadableFields } from './readable-fields';

/** With more values than this, a join to the list is faster than planning an IN list. */
const MAX_IN_LIST = 256;
const COMPARISONS = ['<', '<=', '>', '>='];

/**
 * Compiles a condition to SQL. It validates the tree again, since a caller may have built it by
 * hand.
 */
export function compileCondition(
  condition: StoreCondition,
  fields: ReadableFields,
  bind: Bind,
): string {
  switch (condition.kind) {
    case 'and':
    case 'or': {
      const parts = condition.conditions.map((part) => compileCondition(part, fields, bind));
      if (parts.length === 0) return String(condition.kind === 'and');
      return `(${parts.join(` ${condition.kind} `)})`;
    }
    case 'not':
      return `(${duckdbDialect.not(compileCondition(condition.condition, fields, bind))})`;
    case 'in':
      return compileIn(condition.field, condition.values, fields, bind);
    case 'like':
      return duckdbDialect.matches(textOf(condition.field, fields), bind(condition.pattern));
    case 'compare': {
      if (!COMPARISONS.includes(condition.comparison)) break;
      const field = fields.field(condition.field);
      const value = literal(field, normalizeValue(field, condition.value), bind);
      return `${fields.column(field.name)} ${condition.comparison} ${value}`;
    }
  }
  const message = `${quote(condition)} is not a tree from parseWhere. Give other conditions as where.`;
  throw new ImkitError('INVALID_FILTER', message);
}

function compileIn(
  name: string,
  given: readonly StoreValue[],
  fields: ReadableFields,
  bind: Bind,
): string {
  const [field, column] = [fields.field(name), fields.column(name)];
  const values = given
    .map((value) => normalizeValue(field, value))
    .filter((value) => value !== null);
  const list =
    values.length > MAX_IN_LIST
      ? selectValues(field, values, bind)
      : values.map((value) => literal(field, value, bind)).join(', ');
  const isListed = values.length > 0 ? `${column} IN (${list})` : 'false';
  return values.length < given.length ? `(${isListed} OR ${column} IS NULL)` : isListed;
}

/** A field as text for `$like`. Times are ISO text in UTC, whatever the machine's zone. */
function textOf(field: string, fields: ReadableFields): string {
  const column = fields.column(field);
  return ['date', 'datetime', 'timestamp'].includes(fields.field(field).type)
    ? `strftime(make_timestamp(epoch_us(${column})), '%Y-%m-%dT%H:%M:%S.%gZ')`
    : `CAST(${column} AS VARCHAR)`;
}

/**
 * Tests each pattern separately, so that an invalid one gets a clear error even if no row reaches
 * it.
 */
export async function checkPatterns(session: Session, condition: StoreCondition): Promise<void> {
  if (condition.kind === 'not') return checkPatterns(session, condition.condition);
  if ('conditions' in condition) {
    for (const part of condition.conditions) await checkPatterns(session, part);
  }
  if (condition.kind !== 'like') return;
  const { field, pattern } = condition;
  await session
    .run((bind) => `SELECT regexp_matches('', ${bind(pattern)})`)
    .catch((error: unknown) => {
      const cause = error instanceof ImkitError ? errorSummary(error.cause) : '';
      const [, reason] = /Invalid Input Error: (.*)/.exec(cause) ?? [];
      if (reason === undefined) throw error;
      const message = `The pattern ${quote(pattern)} for ${quote(field)} is not valid (${reason}). Use RE2 syntax, which has no look-around or back-references.`;
      throw new ImkitError('INVALID_FILTER', message);
    });
}
