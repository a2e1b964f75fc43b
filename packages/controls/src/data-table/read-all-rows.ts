import { ImkitError, type Engine, type Query, type Row } from '@imkit/engine';

/** Each page makes the provider sort again, so pages grow from this size after the first. */
const SECOND_PAGE_ROWS = 10_000;
const MAX_PAGE_ROWS = 50_000;
/** A page repeats one row, so a smaller one would make no progress. */
const MIN_PAGE_ROWS = 2;

/** Thrown when rows have moved between two pages, so that some would be missed or repeated. */
export class RowsChangedError extends Error {}

/**
 * Reads every row of a `select` query in its order, page by page. The engine breaks ties by the
 * selected fields, and each page starts with the last row of the one before, which proves that the
 * two join up. Pages shrink until a server accepts them.
 */
export async function* readAllRows(
  engine: Engine,
  query: Query,
  signal: AbortSignal,
): AsyncGenerator<readonly Row[]> {
  const { select = '*', orderBy = [], limit: tableRows = SECOND_PAGE_ROWS } = query;
  const fields =
    select === '*' ? select : [...new Set([...select, ...orderBy.map(({ field }) => field)])];
  // The first page is the table's own, since rows that fit on one page break their ties by locale.
  let [limit, maxLimit, offset] = [Math.max(MIN_PAGE_ROWS, tableRows), MAX_PAGE_ROWS, 0];
  let previous: ReadonlySet<string> | undefined;
  for (;;) {
    const page = await engine
      .query<Query>({ ...query, select: fields, limit, offset, cache: 'bypass' }, { signal })
      .catch((error: unknown) => {
        const isTooLarge = error instanceof ImkitError && error.code === 'LIMIT_EXCEEDED';
        if (!isTooLarge || limit <= MIN_PAGE_ROWS) throw error;
      });
    if (!page) {
      limit = maxLimit = Math.max(MIN_PAGE_ROWS, Math.floor(limit / 2));
      continue;
    }
    const { rows, truncated } = page;
    const keys = previous || truncated ? rows.map((row) => JSON.stringify(Object.values(row))) : [];
    yield previous ? rows.toSpliced(indexOfRepeat(keys, previous), 1) : rows;
    if (!truncated) return;
    previous = new Set(keys);
    offset += rows.length - 1;
    limit = Math.min(Math.max(limit * 2, SECOND_PAGE_ROWS), maxLimit);
  }
}

/**
 * Finds the row that a page shares with the one before. It need not be first, since the engine sorts
 * the text within each page by locale. Identical rows are adjacent, so only one kind can be shared.
 */
function indexOfRepeat(keys: readonly string[], previous: ReadonlySet<string>): number {
  const shared = keys.filter((key) => previous.has(key));
  if (new Set(shared).size !== 1) throw new RowsChangedError();
  return keys.indexOf(shared[0]!);
}
