import type { ResultColumn, Row } from '@imkit/engine';
import { useRef, useState, type DOMAttributes, type KeyboardEvent, type RefObject } from 'react';
import { clamp } from '../axis/bucket-scale';
import { markInNextRow, type Mark } from './mark';

/** The brush actions that Shift and the arrow keys trigger. */
export interface BrushKeyHandlers {
  /** Sets the brush to the range from one row to another. */
  readonly extend: (first: Row, last: Row) => void;
  readonly release: () => void;
}

/** The chart actions that keys trigger. */
export interface KeyActions {
  readonly select: (row: Row, event: KeyboardEvent, column?: ResultColumn) => void;
  readonly brush?: RefObject<BrushKeyHandlers | null>;
  readonly clear: (() => void) | undefined;
}

/** The state and handlers of keyboard navigation through a chart's marks. */
export interface Keyboard {
  readonly index: number;
  /** Whether the keyboard, rather than a pointer, was last used on the focused chart. */
  readonly active: boolean;
  readonly handlers: DOMAttributes<HTMLElement>;
}

/** How far each key moves along a list. */
export const KEY_STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/**
 * Navigates marks by keyboard. It returns to the first mark when `level` changes, as on a drill.
 */
export function useKeyboard(
  marks: readonly Mark[],
  level: string,
  actions: KeyActions,
  { isGrid, isMirrored }: { readonly isGrid?: boolean; readonly isMirrored?: boolean } = {},
): Keyboard {
  const [position, setPosition] = useState({ level, index: 0 });
  const [active, setActive] = useState(false);
  const anchor = useRef<Row>(undefined);
  const index = position.level === level ? Math.min(position.index, marks.length - 1) : 0;

  const release = (): void => {
    if (anchor.current) actions.brush?.current?.release();
    anchor.current = undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = marks[index]?.row;
    const step = KEY_STEPS[event.key];
    if (!row || event.altKey) return;
    if (step !== undefined) {
      const isVertical = isGrid && (event.key === 'ArrowUp' || event.key === 'ArrowDown');
      const isSideways = event.key === 'ArrowLeft' || event.key === 'ArrowRight';
      const next = isVertical
        ? markInNextRow(marks, index, step)
        : clamp(index + (isMirrored && isSideways ? -step : step), 0, marks.length - 1);
      setPosition({ level, index: next });
      if (event.shiftKey)
        actions.brush?.current?.extend((anchor.current ??= row), marks[next]!.row);
    } else if (event.key === 'Enter' || event.key === ' ') {
      actions.select(row, event, marks[index]?.column);
    } else if (event.key === 'Escape' && actions.clear) {
      actions.clear();
    } else return;
    event.preventDefault();
    setActive(true);
  };

  return {
    index,
    active,
    handlers: {
      onKeyDown,
      onKeyUp: (event) => event.key === 'Shift' && release(),
      onFocus: (event) => setActive(event.currentTarget.matches(':focus-visible')),
      onBlur: () => {
        release();
        setActive(false);
      },
      onPointerMoveCapture: () => setActive(false),
    },
  };
}
