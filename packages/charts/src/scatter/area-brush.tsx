import { useStyles } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import { useEffect, useImperativeHandle, useRef, useState, type ReactElement } from 'react';
import { clamp, fromPixel, toPixel, type Span } from '../axis/bucket-scale';
import { heightOf } from '../axis/value-axis';
import { brushCss } from '../brush/brush.css';
import { dragTo, type Grip } from '../brush/snap';
import { useDrag } from '../brush/use-drag';
import type { OverlayProps, Plane } from '../chart/drawing';
import type { Box, Point } from '../mark/mark';

type Area = readonly [x: Span, y: Span];

/**
 * Selects a rectangle. Over two fields that is a range of each, which follows the drag and can be
 * moved. Over measures it is the points inside, once the pointer or Shift lets go.
 */
export function AreaBrush({
  drawing: { plane, marks },
  visual,
  keys,
}: OverlayProps): ReactElement | null {
  const styles = useStyles(brushCss);
  const [draft, setDraft] = useState<Area>();
  const pending = useRef<{ area: Area; send: () => Promise<void> }>(undefined);
  const release = (): void => {
    void pending.current?.send();
    pending.current = undefined;
    setDraft(undefined);
  };
  // A drag that outlives its chart would leave its undo step open.
  useEffect(() => release, []);
  const area = draft ?? (plane?.isOfFields ? areaOf(visual) : undefined);

  function stretch(from: Point, to: Point, grip: Grip, plane: Plane): void {
    const x = dragTo(to.x, { grip, at: from.x, span: area?.[0] }, plane.x);
    const y = dragTo(to.y, { grip, at: from.y, span: area?.[1] }, plane.y);
    if (String([x, y]) === String(pending.current?.area)) return;
    setDraft([x, y]);
    if (plane.isOfFields) void visual.brush(x, { second: y, dragging: true });
    const box = boxOf([x, y], plane);
    const send = (): Promise<void> =>
      plane.isOfFields
        ? visual.brush(x, { second: y })
        : visual.select(marks.filter(({ dot }) => dot && holds(box, dot)).map(({ row }) => row));
    pending.current = { area: [x, y], send };
  }

  const handlers = useDrag(
    (start, grip) => (point) =>
      plane && stretch(valuesAt(start, plane), valuesAt(point, plane), grip, plane),
    release,
    ['x', 'y'],
  );
  useImperativeHandle(keys, () => ({
    stretch: (first, last) =>
      plane && stretch(plane.valuesOf(first), plane.valuesOf(last), 'track', plane),
    release,
  }));

  if (!plane) return null;
  const { box } = plane.x;
  const shown = area && boxOf(area, plane);
  return (
    <div
      ref={styles}
      className="imkit-track imkit-plane"
      style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
      data-imkit-dragging={draft && ''}
      aria-hidden
      {...handlers}
    >
      {shown && (
        <div
          className="imkit-brush"
          data-grip="brush"
          style={{
            left: shown.x - box.x,
            top: shown.y - box.y,
            width: shown.width,
            height: shown.height,
          }}
        />
      )}
    </div>
  );
}

function areaOf({ range, secondRange }: UseVisualResult): Area | undefined {
  if (!range || !secondRange) return undefined;
  return [
    [Number(range[0]), Number(range[1])],
    [Number(secondRange[0]), Number(secondRange[1])],
  ];
}

/** The numbers at a point that is given from the plot's top left corner. */
function valuesAt({ x, y }: Point, plane: Plane): Point {
  const { box } = plane.x;
  const [least, most] = plane.y.domain;
  return { x: fromPixel(plane.x, box.x + x), y: most - (y / box.height) * (most - least) };
}

function boxOf([xs, ys]: Area, { x, y }: Plane): Box {
  const [left = 0, right = 0] = xs.map((value) => toPixel(x, clamp(value, ...x.domain)));
  const [bottom = 0, top = 0] = ys.map((value) =>
    heightOf(clamp(value, ...y.domain), y.domain, x.box),
  );
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** A point on the rectangle's line is inside it. */
function holds({ x, y, width, height }: Box, point: Point): boolean {
  const isWithin = (offset: number, length: number): boolean =>
    offset >= -0.5 && offset <= length + 0.5;
  return isWithin(point.x - x, width) && isWithin(point.y - y, height);
}
