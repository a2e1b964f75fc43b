import type { Row } from '@imkit/engine';
import { isAdditive, useLabelOf, useText } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import {
  useId,
  useRef,
  useState,
  type ComponentType,
  type MouseEvent,
  type ReactElement,
} from 'react';
import type { Brush } from '../brush/use-brush';
import { Cursor } from '../mark/cursor';
import { describeRow } from '../mark/describe-row';
import { centerOf, markAt, pointIn, type Pointer, type Size } from '../mark/mark';
import { Tooltip } from '../mark/tooltip';
import { useItemEvents } from '../mark/use-item-events';
import { useKeyboard, type BrushKeys } from '../mark/use-keyboard';
import type { Drawing, OverlayProps } from './drawing';
import { useECharts, type Modules } from './use-echarts';

interface SurfaceProps {
  readonly drawing: Drawing;
  /** The drawing's option, after the user's changes. */
  readonly option: Drawing['option'];
  readonly modules: Modules;
  readonly size: Size;
  readonly title: string;
  readonly visual: UseVisualResult;
  readonly brush: Brush;
  readonly clear: (() => void) | undefined;
  readonly overlay: ComponentType<OverlayProps> | undefined;
}

/** A drawing on its canvas, with the pointer and the keyboard turned into selections. */
export function Surface(props: SurfaceProps): ReactElement {
  const { drawing, option, modules, size, title, visual, brush, clear, overlay: Overlay } = props;
  const { marks, scale, plane, strokes } = drawing;
  const { columns } = brush.result;
  const id = useId();
  const text = useText();
  const labelOf = useLabelOf();
  const canvas = useRef<HTMLDivElement>(null);
  const chart = useECharts(canvas, modules, { size, option, strokes });
  const [pointer, setPointer] = useState<Pointer>();

  const keys = useRef<BrushKeys>(null);
  const select = (row: Row, additive: boolean): void => void visual.select(row, { additive });
  const keyboard = useKeyboard(
    marks,
    JSON.stringify(columns.filter(({ role }) => role === 'group')),
    { select, brush: keys, clear },
    drawing.isGrid,
  );

  const hovered = keyboard.active || brush.dragging ? undefined : pointer && markAt(marks, pointer);
  const mark = hovered ?? marks[keyboard.index];
  const shown = hovered !== undefined || keyboard.active;
  useItemEvents(chart, shown ? mark?.item : undefined, setPointer);

  // Shapes that ECharts lays out report the pointer themselves.
  const boxed = marks[0]?.box !== undefined;
  // ECharts would search all its shapes at each pointer event, for nothing but a user's options.
  const isInert = boxed && option === drawing.option;
  const pointerOf = (event: MouseEvent<HTMLElement>): Pointer | undefined =>
    boxed ? pointIn(event.currentTarget, event) : pointer;
  const rowText = mark && {
    ...describeRow(mark.row, columns, labelOf),
    ...(mark.heading !== undefined && { heading: mark.heading }),
  };
  const index = mark ? marks.indexOf(mark) : 0;
  const anchor =
    mark?.dot ?? (hovered && pointer) ?? centerOf(mark?.box ?? { x: 0, y: 0, ...size });

  return (
    <>
      <div
        className="imkit-marks"
        role="listbox"
        tabIndex={0}
        aria-label={title}
        aria-describedby={`${id}keys`}
        aria-multiselectable
        aria-activedescendant={mark && `${id}${index}`}
        data-keyboard={keyboard.active}
        data-pointing={hovered !== undefined}
        {...keyboard.handlers}
        onPointerMove={(event) => boxed && setPointer(pointerOf(event))}
        onPointerLeave={(event) =>
          (boxed || event.pointerType === 'mouse') && setPointer(undefined)
        }
        onClick={(event) => {
          const at = pointerOf(event);
          const clicked = at && markAt(marks, at);
          if (clicked) select(clicked.row, isAdditive(event));
        }}
      >
        <div ref={canvas} className="imkit-canvas" data-inert={isInert} aria-hidden />
        {mark && rowText && (
          <Cursor
            id={`${id}${index}`}
            mark={mark}
            text={rowText}
            index={index}
            count={marks.length}
            selected={visual.isSelected(mark.row)}
            shown={shown}
          />
        )}
        {Overlay && <Overlay drawing={drawing} visual={visual} brush={brush} keys={keys} />}
      </div>
      {shown && rowText && <Tooltip text={rowText} at={anchor} within={size} />}
      <span id={`${id}keys`} hidden>
        {(scale ?? plane) ? text.brushKeys : text.chartKeys}
      </span>
    </>
  );
}
