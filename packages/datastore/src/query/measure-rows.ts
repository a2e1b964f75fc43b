import type { FieldSchema } from '../schema/schema';
import type { Bind, Session } from '../storage/session';

const VECTOR_ITEM_BYTES = 8;

/**
 * The bytes of the texts and vectors in a SELECT whose first columns are `fields`. DuckDB adds them
 * up, so the rows never reach JavaScript's heap.
 */
export async function measureRows(
  session: Session,
  select: (bind: Bind) => string,
  fields: readonly FieldSchema[],
): Promise<number> {
  const sizes = fields.flatMap(({ type, vector }, i) => {
    if (vector) return `sum(len(#${i + 1})) * ${VECTOR_ITEM_BYTES}`;
    return type === 'string' ? `sum(strlen(#${i + 1}))` : [];
  });
  if (sizes.length === 0) return 0;
  const [row] = await session.rows((bind) => `SELECT ${sizes.join(', ')} FROM (${select(bind)})`);
  return row!.reduce<number>((total, bytes) => total + Number(bytes), 0);
}
