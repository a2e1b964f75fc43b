import { useClearSelection, useLabelOf, useText, type MarkEvents } from '@imkit/frame';
import { useEffect, useId, useMemo, useRef, type ReactElement } from 'react';
import { Cursor } from '../../mark/cursor';
import { describeRow } from '../../mark/describe-row';
import type { Point, Size } from '../../mark/mark';
import { Tooltip } from '../../mark/tooltip';
import { useKeyboard } from '../../mark/use-keyboard';
import { isInside, toScreen, type Camera } from './camera';
import type { ProjectedLayer } from './layer-canvas';
import { hasRow, type DataMark } from './map-marks';

interface LayerMarksProps extends ProjectedLayer {
  readonly camera: Camera;
  readonly size: Size;
  /** The layer's mark under the pointer, and the pointer's position. */
  readonly hovered: { readonly mark: DataMark; readonly at: Point } | undefined;
  readonly events: MarkEvents;
  readonly centerOn: (point: Point) => void;
}

/** A layer's listbox for keyboard navigation, with the outline and tooltip of the current mark. */
export function LayerMarks(props: LayerMarksProps): ReactElement {
  const { layer, model, marks, camera, size, hovered, events, centerOn } = props;
  const { visual } = layer;
  const id = useId();
  const text = useText();
  const labelOf = useLabelOf();
  const clear = useClearSelection(layer.id, visual);
  // Several features can share a row. They are adjacent in the list, and only the first is kept.
  const dataMarks = useMemo(
    () => marks.filter(hasRow).filter(({ row }, i, all) => row !== all[i - 1]?.row),
    [marks],
  );
  const keyboard = useKeyboard(
    dataMarks.map(({ row }) => ({ row })),
    model.drillPath.join(),
    { select: events.click, clear },
  );

  const mark = hovered?.mark ?? dataMarks[keyboard.index];
  const dot = mark && toScreen(mark.center, camera);
  const index = dataMarks.findIndex(({ row }) => row === mark?.row);
  const rowText = mark && describeRow(mark.row, model.result.columns, labelOf);
  const shown = keyboard.active || hovered !== undefined;

  const followed = useRef<DataMark>(undefined);
  useEffect(() => {
    const current = keyboard.active && !hovered ? mark : undefined;
    const isNew = current && current !== followed.current;
    followed.current = current;
    if (isNew && dot && !isInside(dot, { x: 0, y: 0, ...size })) centerOn(dot);
  });

  return (
    <>
      <div
        className="imkit-marks"
        role="listbox"
        tabIndex={0}
        aria-label={layer.title}
        aria-describedby={`${id}keys`}
        aria-multiselectable
        aria-activedescendant={mark && `${id}${index}`}
        data-keyboard={keyboard.active}
        {...keyboard.handlers}
      >
        {shown && mark && <HighlightOutline mark={mark} camera={camera} />}
        {mark && rowText && (
          <Cursor
            id={`${id}${index}`}
            mark={{ row: mark.row, dot }}
            text={rowText}
            index={index}
            count={dataMarks.length}
            selected={visual.isSelected(mark.row)}
            shown={shown}
          />
        )}
      </div>
      {shown && rowText && dot && (
        <Tooltip
          row={mark.row}
          text={rowText}
          events={events}
          at={hovered?.at ?? dot}
          within={size}
        />
      )}
      <span id={`${id}keys`} hidden>
        {text.chartKeys}
      </span>
    </>
  );
}

function HighlightOutline({ mark, camera }: { mark: DataMark; camera: Camera }): ReactElement {
  const { x, y } = toScreen(mark.center, camera);
  return (
    <svg className="imkit-halo" aria-hidden>
      {mark.path === undefined ? (
        <circle cx={x} cy={y} r={mark.radius + 1} />
      ) : (
        <path d={mark.path} transform={`translate(${camera.x} ${camera.y}) scale(${camera.k})`} />
      )}
    </svg>
  );
}
