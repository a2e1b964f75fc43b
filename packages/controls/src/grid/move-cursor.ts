import type { GridModel, Position } from './cell';

/** Clamps a position to the grid. Inside a cell that spans columns, returns its first column. */
export function clampPosition(model: GridModel, position: Position): Position {
  const row = Math.max(0, Math.min(position.row, model.rowCount - 1));
  const column = Math.max(0, Math.min(position.column, model.columns.length - 1));
  return { row, column: model.cellAt({ row, column }).span?.[0] ?? column };
}

/**
 * The cursor's position after a key press, following the ARIA grid pattern. Undefined if the key is
 * not a navigation key.
 */
export function moveCursor(
  model: GridModel,
  { row, column }: Position,
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  pageRows: number,
  isMirrored = false,
): Position | undefined {
  const last = model.cellAt({ row, column }).span?.[1] ?? column;
  const jumpsToCorner = ctrlKey || metaKey;
  const moves: Record<string, Position> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    [isMirrored ? 'ArrowRight' : 'ArrowLeft']: { row, column: column - 1 },
    [isMirrored ? 'ArrowLeft' : 'ArrowRight']: { row, column: last + 1 },
    PageUp: { row: row - pageRows, column },
    PageDown: { row: row + pageRows, column },
    Home: { row: jumpsToCorner ? 0 : row, column: 0 },
    End: { row: jumpsToCorner ? Infinity : row, column: Infinity },
  };
  return moves[key] && clampPosition(model, moves[key]);
}
