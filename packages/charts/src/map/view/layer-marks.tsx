import { useClear, useLabelOf, useText } from '@imkit/frame';
import { useEffect, useId, useMemo, useRef, type ReactElement } from 'react';
import { Cursor } from '../../mark/cursor';
import { describeRow } from '../../mark/describe-row';
import type { Point, Size } from '../../mark/mark';
import { Tooltip } from '../../mark/tooltip';
import { useKeyboard } from '../../mark/use-keyboard';
import { isInside, toScreen, type Camera } from './camera';
import type { Sheet } from './layer-canvas';
import { isMarked, type MarkedSpot } from './spots';

interface LayerMarksProps extends Sheet {
  readonly camera: Camera;
  readonly size: Size;
  /** The layer's spot under the pointer, and where that is. */
  readonly hovered: { readonly spot: MarkedSpot; readonly at: Point } | undefined;
  readonly centerOn: (point: Point) => void;
}

/** A layer's marks as a list for the keyboard, with the outline and tooltip of the current one. */
export function LayerMarks(props: LayerMarksProps): ReactElement {
  const { layer, scene, spots, camera, size, hovered, centerOn } = props;
  const { visual } = layer;
  const id = useId();
  const text = useText();
  const labelOf = useLabelOf();
  const clear = useClear(layer.id, visual);
  // Several features can share a row, and those lie side by side.
  const marks = useMemo(
    () => spots.filter(isMarked).filter(({ row }, i, all) => row !== all[i - 1]?.row),
    [spots],
  );
  const keyboard = useKeyboard(
    marks.map(({ row }) => ({ row })),
    scene.trail.join(),
    {
      select: (row, additive) => void visual.select(row, { additive }),
      clear,
    },
  );

  const spot = hovered?.spot ?? marks[keyboard.index];
  const dot = spot && toScreen(spot.center, camera);
  const index = marks.findIndex(({ row }) => row === spot?.row);
  const rowText = spot && describeRow(spot.row, scene.result.columns, labelOf);
  const shown = keyboard.active || hovered !== undefined;

  const followed = useRef<MarkedSpot>(undefined);
  useEffect(() => {
    const current = keyboard.active && !hovered ? spot : undefined;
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
        aria-activedescendant={spot && `${id}${index}`}
        data-keyboard={keyboard.active}
        {...keyboard.handlers}
      >
        {shown && spot && <Halo spot={spot} camera={camera} />}
        {spot && rowText && (
          <Cursor
            id={`${id}${index}`}
            mark={{ row: spot.row, dot }}
            text={rowText}
            index={index}
            count={marks.length}
            selected={visual.isSelected(spot.row)}
            shown={shown}
          />
        )}
      </div>
      {shown && rowText && dot && <Tooltip text={rowText} at={hovered?.at ?? dot} within={size} />}
      <span id={`${id}keys`} hidden>
        {text.chartKeys}
      </span>
    </>
  );
}

function Halo({ spot, camera }: { spot: MarkedSpot; camera: Camera }): ReactElement {
  const { x, y } = toScreen(spot.center, camera);
  return (
    <svg className="imkit-halo" aria-hidden>
      {spot.path === undefined ? (
        <circle cx={x} cy={y} r={spot.radius + 1} />
      ) : (
        <path d={spot.path} transform={`translate(${camera.x} ${camera.y}) scale(${camera.k})`} />
      )}
    </svg>
  );
}
