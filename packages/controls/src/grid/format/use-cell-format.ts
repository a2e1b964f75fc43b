import { didYouMean, ImkitError, isNumeric, quote, rowKind } from '@imkit/engine';
import type { Result, ResultColumn, Row } from '@imkit/engine';
import { useText } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo } from 'react';
import type { Cell } from '../cell';
import { checkColumns } from '../columns/check-columns';
import type { CellDetails, TableColumnOptions, TableColumnProps } from '../columns/column-options';
import { entryOf } from '../columns/use-table-layout';
import { formatCell, type ColumnFormat } from './format-cell';
import { fillTemplate, placeholdersOf } from './link';
import { bindRule, fieldsOfRule } from './rules';
import { extentOf, isTotalRow } from './scale';

/** Applies a column's options to a cell that holds its text. `rowOf` is called only if it has any. */
export type CellFormat = (cell: Cell, column: ResultColumn, rowOf: () => Row) => Cell;

interface FormatContext {
  /** Whether a drill path changes the groups, so that a rule or a link may lack its column. */
  readonly isDrillable?: boolean;
  /** Rows that hold the extremes of other pages, so that a value looks the same on each. */
  readonly extremes?: readonly Row[] | undefined;
}

/** Prepares the rules, scales, bars, links and renderers of a table's columns. */
export function useCellFormat(
  options: TableColumnProps['columns'],
  { rows, columns }: Result,
  { isDrillable = false, extremes }: FormatContext,
): CellFormat {
  const { engine } = useInteractionManager();
  const { operation } = useText();
  return useMemo(() => {
    checkColumns(options ?? {});
    const names = columns.map(({ name }) => name);
    const isDate = (name: string): boolean => columns[names.indexOf(name)]?.type === 'date';

    function formatOf(column: ResultColumn, given: TableColumnOptions): ColumnFormat {
      const { rules = [], link, colorScale, dataBar } = given;
      const { name, type } = column;
      const read = [
        ...rules.flatMap(fieldsOfRule),
        ...(typeof link === 'string' ? placeholdersOf(link) : []),
      ];
      const unknown = read.find((field) => !names.includes(field));
      if (unknown !== undefined && !isDrillable) {
        const message = `The column ${quote(name)} reads ${quote(unknown)}, which the table lacks. Add it, as a hidden column if need be.${didYouMean(unknown, names)}`;
        throw new ImkitError('UNKNOWN_FIELD', message);
      }
      const isScaled = colorScale || dataBar;
      if (isScaled && !isNumeric(type) && rows.some((row) => row[name] !== null)) {
        const message = `The column ${quote(name)} holds no numbers, so it can have no colorScale or dataBar. Use rules.`;
        throw new ImkitError('INVALID_OPTION', message);
      }
      return {
        ...given,
        rules: rules
          .filter((rule) => fieldsOfRule(rule).every((field) => names.includes(field)))
          .map((rule) => bindRule(rule, columns, engine, operation)),
        link: typeof link === 'string' ? ({ row }) => fillTemplate(link, row, isDate) : link,
        extent: isScaled ? extentOf(rows.concat(extremes ?? []), name) : undefined,
      };
    }

    const formats = new Map<string, ColumnFormat>();
    for (const column of columns) {
      const given = entryOf(options, column.name) ?? {};
      if (given.rules || given.colorScale || given.dataBar || given.link || given.render)
        formats.set(column.name, formatOf(column, given));
    }
    return (cell, column, rowOf) => {
      const format = formats.get(column.name);
      return format ? formatCell(cell, detailsOf(cell, column, rowOf()), format) : cell;
    };
  }, [options, rows, columns, extremes, isDrillable, engine, operation]);
}

function detailsOf({ content }: Cell, column: ResultColumn, row: Row): CellDetails {
  const { name, role } = column;
  // The header of a subtotal still names one member.
  const isTotal = role === 'group' ? rowKind(row, name) !== 'member' : isTotalRow(row);
  const text = typeof content === 'string' ? content : '';
  return { value: row[name] ?? null, text, row, column, isTotal };
}
