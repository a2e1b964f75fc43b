import type { EncodedCell } from '../row/codec';
import { ROW_NUMBER } from '../storage/layout';
import type { Bind, Session } from '../storage/session';

const PAGE_ROWS = 8192;

/**
 * Visits the rows of a SELECT in order, holding one page in memory. They are copied to a temporary
 * table first, since a connection cannot write while it streams.
 */
export async function readPages(
  session: Session,
  select: (bind: Bind) => string,
  order: string,
  visit: (cells: EncodedCell[]) => void,
): Promise<void> {
  await session.run(
    (bind) =>
      `CREATE TEMP TABLE pages AS SELECT row_number() OVER (ORDER BY ${order}) AS ${ROW_NUMBER}, * FROM (${select(bind)})`,
  );
  for (let start = 0, isLast = false; !isLast; start += PAGE_ROWS) {
    const rows = await session.rows(
      `SELECT * EXCLUDE (${ROW_NUMBER}) FROM temp.pages WHERE ${ROW_NUMBER} BETWEEN ${start + 1} AND ${start + PAGE_ROWS} ORDER BY ${ROW_NUMBER}`,
    );
    rows.forEach(visit);
    isLast = rows.length < PAGE_ROWS;
  }
  await session.run('DROP TABLE temp.pages');
}
