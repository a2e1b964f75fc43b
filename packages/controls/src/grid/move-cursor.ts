import type { GridModel, Position } from './cell';

/** The nearest position that a grid has. In a cell that spans columns, that is its first. */
export function within(model: GridModel, position: Position): Position {
  const row = Math.max(0, Math.min(position.row, model.rowCount - 1));
  const column = Math.max(0, Math.min(position.column, model.widths.length - 1));
  return { row, column: model.cellAt({ row, column }).span?.[0] ?? column };
}

/** Where a key takes the cursor, as in the ARIA grid pattern; undefined for any other key. */
export function moveCursor(
  model: GridModel,
  { row, column }: Position,
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  pageRows: number,
): Position | undefined {
  const last = model.cellAt({ row, column }).span?.[1] ?? column;
  const isFar = ctrlKey || metaKey;
  const moves: Record<string, Position> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: last + 1 },
    PageUp: { row: row - pageRows, column },
    PageDown: { row: row + pageRows, column },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? Infinity : row, column: Infinity },
  };
  return moves[key] && within(model, moves[key]);
}
