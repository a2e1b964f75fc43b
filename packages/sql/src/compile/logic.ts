import type { StoredCondition } from '../index-sql';
import type { CompileContext } from './context';

/** SQL that is true where all of the parts are. */
export function all(parts: readonly string[]): string {
  return parts.length > 1 ? `(${parts.join(' AND ')})` : (parts[0] ?? '1 = 1');
}

/** SQL that is true where any of the parts is. */
export function any(parts: readonly string[]): string {
  return parts.length > 1 ? `(${parts.join(' OR ')})` : (parts[0] ?? '1 = 0');
}

/** A condition on a bare column, followed by the exact one if it needs that. */
export function withRecheck(
  stored: StoredCondition | undefined,
  compileExact: () => string,
  { dialect }: CompileContext,
): string {
  if (stored?.isExact) return stored.sql;
  const exact = compileExact();
  return stored ? all([stored.sql, dialect.recheck?.(exact) ?? exact]) : exact;
}
