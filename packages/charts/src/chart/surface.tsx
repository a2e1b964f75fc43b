import { useLabelOf, useText, type MarkEvents } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import {
  useId,
  useMemo,
  useRef,
  useState,
  type ComponentType,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { AnnotationLayer } from '../annotation/annotation-layer';
import type { Brush } from '../brush/use-brush';
import { Cursor } from '../mark/cursor';
import { describeRow } from '../mark/describe-row';
import { centerOf, markAt, pointIn, type Pointer, type Size } from '../mark/mark';
import { StackValues } from '../mark/stack-values';
import { Tooltip } from '../mark/tooltip';
import { useItemEvents } from '../mark/use-item-events';
import { useKeyboard, type BrushKeyHandlers } from '../mark/use-keyboard';
import type { Drawing, OverlayProps } from './drawing';
import { useECharts, type Modules } from './use-echarts';

/** The props of `Surface`. */
export interface SurfaceProps {
  readonly drawing: Drawing;
  /** The drawing's option, with the user's `echarts` override applied. */
  readonly option: Drawing['option'];
  readonly isOverridden: boolean;
  /** Whether the viewer has hidden any series. */
  readonly hasHidden: boolean;
  readonly modules: Modules;
  readonly size: Size;
  readonly title: string;
  readonly visual: UseVisualResult;
  readonly events: MarkEvents;
  readonly brush: Brush;
  /** Clears the visual's selection. */
  readonly clear: (() => void) | undefined;
  readonly overlay: ComponentType<OverlayProps> | undefined;
}

/** Renders a drawing on a canvas, and turns pointer and keyboard input into selections. */
export function Surface(props: SurfaceProps): ReactElement {
  const { drawing, option, modules, size, title, visual, brush, clear, overlay: Overlay } = props;
  const { events } = props;
  const { marks, scale, xyScales, afterOverride, stackedSeries } = drawing;
  const { columns } = brush.result;
  const id = useId();
  const text = useText();
  const labelOf = useLabelOf();
  const canvas = useRef<HTMLDivElement>(null);
  const finalOption = useMemo(() => afterOverride?.(option) ?? option, [afterOverride, option]);
  const isOwn = !props.isOverridden;
  const chart = useECharts(canvas, modules, { size, option: finalOption, isOwn });
  const [pointer, setPointer] = useState<Pointer>();

  const brushKeys = useRef<BrushKeyHandlers>(null);
  const keyboard = useKeyboard(
    marks,
    JSON.stringify(columns.filter(({ role }) => role === 'group')),
    { select: events.click, brush: brushKeys, clear },
    drawing,
  );

  // The current mark has the cursor and the tooltip: the hovered one, or else the keyboard's.
  const hovered = keyboard.active || brush.dragging ? undefined : pointer && markAt(marks, pointer);
  const mark = hovered ?? marks[keyboard.index];
  const isMarkShown = hovered !== undefined || keyboard.active;
  useItemEvents(chart, isMarkShown ? mark?.item : undefined, setPointer);

  // Marks with boxes are hit-tested here. For the others, ECharts reports the item under the
  // pointer.
  const hasBoxes = marks[0]?.box !== undefined;
  // An inert canvas gets no pointer events, which saves ECharts from hit-testing all its shapes.
  // It stays interactive under a user's `echarts` override, which may rely on those events.
  const isInert = hasBoxes && option === drawing.option;
  const pointerOf = (event: MouseEvent<HTMLElement>): Pointer | undefined =>
    hasBoxes ? pointIn(event.currentTarget, event) : pointer;
  const rowText = mark && {
    ...describeRow(mark.row, mark.column ? [mark.column] : columns, labelOf, mark.details),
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
        onPointerMove={(event) => hasBoxes && setPointer(pointerOf(event))}
        onPointerLeave={(event) =>
          (hasBoxes || event.pointerType === 'mouse') && setPointer(undefined)
        }
        // ECharts goes on reporting a finger that scrolls the page, whose moves cannot be cancelled.
        onTouchMove={(event) => !hasBoxes && !event.cancelable && setPointer(undefined)}
        onClick={(event) => {
          const at = pointerOf(event);
          const clicked = at && markAt(marks, at);
          if (clicked) events.click(clicked.row, event, clicked.column);
        }}
      >
        <AnnotationLayer drawing={drawing} size={size} isBehind />
        <div ref={canvas} className="imkit-canvas" data-inert={isInert} aria-hidden />
        <AnnotationLayer drawing={drawing} size={size} />
        {mark && rowText && (
          <Cursor
            id={`${id}${index}`}
            mark={mark}
            text={rowText}
            index={index}
            count={marks.length}
            selected={visual.isSelected(mark.row)}
            shown={isMarkShown}
          />
        )}
        {Overlay && (
          <Overlay drawing={drawing} visual={visual} brush={brush} brushKeys={brushKeys} />
        )}
      </div>
      {isMarkShown && rowText && (
        <Tooltip
          row={mark.row}
          column={mark.column}
          text={rowText}
          events={events}
          at={anchor}
          within={size}
        >
          {stackedSeries && (stackedSeries.length > 1 || props.hasHidden) ? (
            <StackValues
              details={mark.details}
              row={mark.row}
              query={visual.query}
              result={brush.result}
              series={stackedSeries}
              hasHidden={props.hasHidden}
            />
          ) : undefined}
        </Tooltip>
      )}
      <span id={`${id}keys`} hidden>
        {drawing.annotations?.descriptions.map((each) => `${each}. `)}
        {(scale ?? xyScales) ? text.brushKeys : text.chartKeys}
      </span>
    </>
  );
}
