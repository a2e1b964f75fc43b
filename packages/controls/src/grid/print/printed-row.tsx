import type { ReactElement } from 'react';
import type { GridModel } from '../cell';
import { DataBar, tintStyle } from '../grid-cell';

interface PrintedRowProps {
  readonly model: GridModel;
  readonly row: number;
  readonly columns: readonly number[];
}

/** One row of a printed table. A header that spans columns is cut to those of its block. */
export function PrintedRow({ model, row, columns }: PrintedRowProps): ReactElement {
  const cells = columns.flatMap((column) => {
    const { span } = model.cellAt({ row, column });
    const [first, last] = span ?? [column, column];
    const spanned = columns.filter((each) => each >= first && each <= last);
    if (column !== spanned[0]) return [];
    const cell = model.cellAt({ row, column: first });
    const { tint, bar, indent } = cell;
    const Tag = cell.role ? 'th' : 'td';
    return (
      <Tag
        key={column}
        colSpan={spanned.length}
        style={{ textIndent: indent && `${indent}em`, ...(tint && tintStyle(tint)) }}
        data-number={cell.isNumber || undefined}
        data-unbroken={cell.isWhole || undefined}
        data-tone={cell.tone}
        data-tinted={tint && ''}
        data-selected={cell.selected || undefined}
      >
        {bar && <DataBar {...bar} />}
        {cell.content}
      </Tag>
    );
  });
  return <tr>{cells}</tr>;
}
