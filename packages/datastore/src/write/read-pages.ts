import type { Cell } from '../row/codec';
import { LINE } from '../storage/layout';
import type { Bind, Session } from '../storage/session';

const PAGE = 8192;

/**
 * Visits the rows of a SELECT in an order, holding a page at a time. They are copied first, since a
 * connection cannot write while it streams.
 */
export async function readPages(
  session: Session,
  select: (bind: Bind) => string,
  order: string,
  visit: (cells: Cell[]) => void,
): Promise<void> {
  await session.run(
    (bind) =>
      `CREATE TEMP TABLE pages AS SELECT row_number() OVER (ORDER BY ${order}) AS ${LINE}, * FROM (${select(bind)})`,
  );
  for (let start = 0, isLast = false; !isLast; start += PAGE) {
    const rows = await session.rows(
      `SELECT * EXCLUDE (${LINE}) FROM temp.pages WHERE ${LINE} BETWEEN ${start + 1} AND ${start + PAGE} ORDER BY ${LINE}`,
    );
    rows.forEach(visit);
    isLast = rows.length < PAGE;
  }
  await session.run('DROP TABLE temp.pages');
}
