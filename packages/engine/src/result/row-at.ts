import { ImkitError, quote } from '../language/error';
import { positionOf } from '../language/query/check-query';
import { asRow, type Result, type RowFlags } from '../language/query/result';
import type { Value } from '../language/value/value';
import { rowKind } from './headers';

/** The row of a result with these members that is a total over every other group. */
export function rowAt<ResultRow extends RowFlags>(
  { rows, columns }: Result<ResultRow>,
  coordinates: Readonly<Record<string, Value>> = {},
): ResultRow {
  const groups = columns.flatMap(({ name, role }) => (role === 'group' ? name : []));
  for (const name of Object.keys(coordinates)) positionOf(name, groups, 'find a cell by');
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
