import { ImkitError, quote, type Result } from '@imkit/engine';

/** Throws if a chart that adds up its rows is grouped by a list, whose groups overlap. */
export function refuseLists(chart: string, { columns }: Result): void {
  const group = columns.find(({ list }) => list);
  if (!group) return;
  const message = `A ${chart} adds up its parts, and a row can be in several groups of the list ${quote(group.name)}. Use Bars.`;
  throw new ImkitError('INVALID_GROUP', message);
}
