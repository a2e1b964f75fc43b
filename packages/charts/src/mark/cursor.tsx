import type { ReactElement } from 'react';
import { nameOf, type RowText } from './describe-row';
import type { Mark } from './mark';

interface CursorProps {
  readonly id: string;
  readonly mark: Mark;
  readonly text: RowText;
  readonly index: number;
  readonly count: number;
  readonly selected: boolean;
  readonly shown: boolean;
}

/**
 * Highlights the current mark, and is the only listbox option that screen readers see. Moving one
 * element keeps the DOM small however many marks there are.
 */
export function Cursor(props: CursorProps): ReactElement {
  const { id, mark, text, index, count, selected, shown } = props;
  const { box, dot } = mark;
  return (
    <div
      id={id}
      className="imkit-cursor"
      role="option"
      aria-label={nameOf(text)}
      aria-selected={selected}
      aria-posinset={index + 1}
      aria-setsize={count}
      data-shown={shown && box !== undefined}
      style={{
        left: (box ?? dot)?.x,
        top: (box ?? dot)?.y,
        width: box?.width,
        height: box?.height,
      }}
    >
      {box && dot && <i style={{ top: dot.y - box.y }} />}
    </div>
  );
}
