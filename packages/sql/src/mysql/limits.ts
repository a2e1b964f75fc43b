import { ImkitError } from '@imkit/engine';
import type { ResultCell } from '../database';
import { MAX_SORTED_LENGTH } from './settings';

/** The bytes of a packet that its header and the statement's marker take. */
const OVERHEAD = 100;

/** Throws `UNSUPPORTED` for a statement so long that the server would drop the connection. */
export function checkStatement(sql: string, maxBytes: number): void {
  const bytes = Buffer.byteLength(sql) + OVERHEAD;
  if (bytes <= maxBytes) return;
  const message = `The scan's statement has ${bytes} bytes, and MySQL takes at most ${maxBytes}. List fewer values, or raise max_allowed_packet.`;
  throw new ImkitError('UNSUPPORTED', message);
}

/** Throws `UNSUPPORTED` if a statement grouped by text so long that groups may have been merged. */
export function checkGroups(sql: string, rows: readonly ResultCell[][]): void {
  const isTooLong = (cell: ResultCell): boolean =>
    typeof cell === 'string' && cell.length > MAX_SORTED_LENGTH;
  if (!sql.includes('\nGROUP BY ') || !rows.some((row) => row.some(isTooLong))) return;
  const message = `MySQL cannot group text of more than ${MAX_SORTED_LENGTH} characters. Group by a shorter column.`;
  throw new ImkitError('UNSUPPORTED', message);
}
