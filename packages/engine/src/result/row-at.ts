import { ImkitError, quote } from '../language/error';
import { indexOfName } from '../language/query/check-query';
import { asRow, type Result, type RowFlags } from '../language/query/result';
import type { Value } from '../language/value/value';
import { rowKind } from './headers';

/**
 * Finds the row that has these members and is a total over every other group. With no coordinates,
 * that is the grand total. Throws if the result has no such row.
 */
export function rowAt<ResultRow extends RowFlags>(
  { rows, columns }: Result<ResultRow>,
  coordinates: Readonly<Record<string, Value>> = {},
): ResultRow {
  const groups = columns.flatMap(({ name, role }) => (role === 'group' ? name : []));
  for (const name of Object.keys(coordinates)) indexOfName(name, groups, 'find a cell by');
  const found = rows.find((each) => {
    const row = asRow(Object.fromEntries(Object.entries(each)));
    return groups.every((name) =>
      Object.hasOwn(coordinates, name)
        ? rowKind(row, name) === 'member' && row[name] === coordinates[name]
        : rowKind(row, name) === 'total',
    );
  });
  if (found) return found;
  const message = `The result has no cell at ${quote(coordinates)}. A group that is left out stands for its total, which needs rollup.`;
  throw new ImkitError('INVALID_QUERY', message);
}
