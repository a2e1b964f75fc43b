import type { Row } from '@imkit/engine';
import { isAdditive } from '@imkit/frame';
import { useRef, useState, type DOMAttributes, type KeyboardEvent, type RefObject } from 'react';
import { clamp } from '../axis/bucket-scale';
import { markBeyond, type Mark } from './mark';

/** What Shift and the arrow keys can ask of a brush. */
export interface BrushKeys {
  /** Stretches the brush from one row to another. */
  readonly stretch: (first: Row, last: Row) => void;
  readonly release: () => void;
}

/** What keys can ask of a chart. */
export interface KeyActions {
  readonly select: (row: Row, additive: boolean) => void;
  readonly brush?: RefObject<BrushKeys | null>;
  readonly clear: (() => void) | undefined;
}

/** The keyboard's place among a chart's marks. */
export interface Keyboard {
  readonly index: number;
  /** Whether the keyboard, rather than a pointer, was last used on the focused chart. */
  readonly active: boolean;
  readonly handlers: DOMAttributes<HTMLElement>;
}

const STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** Moves through marks by keyboard. It starts over when `level` changes, as a drill makes it. */
export function useKeyboard(
  marks: readonly Mark[],
  level: string,
  actions: KeyActions,
  isGrid = false,
): Keyboard {
  const [place, setPlace] = useState({ level, index: 0 });
  const [active, setActive] = useState(false);
  const anchor = useRef<Row>(undefined);
  const index = place.level === level ? Math.min(place.index, marks.length - 1) : 0;

  const release = (): void => {
    if (anchor.current) actions.brush?.current?.release();
    anchor.current = undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = marks[index]?.row;
    const step = STEPS[event.key];
    if (!row || event.altKey) return;
    if (step !== undefined) {
      const isUpright = isGrid && (event.key === 'ArrowUp' || event.key === 'ArrowDown');
      const next = isUpright
        ? markBeyond(marks, index, step)
        : clamp(index + step, 0, marks.length - 1);
      setPlace({ level, index: next });
      if (event.shiftKey)
        actions.brush?.current?.stretch((anchor.current ??= row), marks[next]!.row);
    } else if (event.key === 'Enter' || event.key === ' ') {
      actions.select(row, isAdditive(event));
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
