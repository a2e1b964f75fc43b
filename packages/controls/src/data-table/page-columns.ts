import { didYouMean, ImkitError, quote } from '@imkit/engine';
import type { Result, ResultColumn, Row } from '@imkit/engine';
import type { FormatterOf } from '@imkit/frame';
import type { GridModel } from '../grid/cell';
import type { MenuColumn } from '../grid/columns/column-menu';
import { estimateColumn } from '../grid/columns/estimate-column';
import type { LayoutState } from '../grid/columns/use-table-layout';

/** The columns of a page as the viewer has arranged them. */
export interface PageColumns {
  /** The columns that show, with the pinned ones first. */
  readonly shown: readonly ResultColumn[];
  readonly sizing: Pick<GridModel, 'columns' | 'pinnedCount'>;
  readonly menu: readonly MenuColumn[];
}

/** Hides, pins and sizes the columns of a page of rows. */
export function pageColumns(
  columns: readonly ResultColumn[],
  rows: readonly Row[],
  formatterOf: FormatterOf,
  layoutOf: LayoutState['layoutOf'],
): PageColumns {
  const visible = columns.filter(({ name }) => !layoutOf(name).hidden);
  const pinned = visible.filter(({ name }) => layoutOf(name).pinned);
  const shown = [...new Set([...pinned, ...visible])];
  const sized = shown.map((column) => {
    const { name } = column;
    const values = rows.map((row) => row[name] ?? null);
    const estimate = estimateColumn(column, values, formatterOf(column), layoutOf(name).iconWidth);
    return { key: name, ...estimate, chosenWidth: layoutOf(name).width };
  });
  const menu = columns.map(({ name, label }) => {
    const { hidden = false, pinned = false } = layoutOf(name);
    return { name, label, hidden, pinned };
  });
  return { shown, sizing: { columns: sized, pinnedCount: pinned.length }, menu };
}

/** Throws if the rows lack a field of `filterBy`. The engine cannot tell when all are selected. */
export function checkRowFields(fields: readonly string[], { rows, columns }: Result): void {
  const list = columns.find(
    ({ name, role, list }) => list && role === 'field' && fields.includes(name),
  );
  if (list) {
    const message = `Cannot use the list ${quote(list.name)} in the filterBy of a table of rows. Use a field with one value in each row.`;
    throw new ImkitError('UNSUPPORTED', message);
  }
  const names = columns.map(({ name }) => name);
  const unknown = fields.find((field) => !names.includes(field));
  if (unknown === undefined || rows.length === 0) return;
  const message = `Unknown field ${quote(unknown)} in the filterBy of a table.${didYouMean(unknown, names)}`;
  throw new ImkitError('UNKNOWN_FIELD', message);
}
