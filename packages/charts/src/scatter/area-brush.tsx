import { useStyles } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import { useEffect, useImperativeHandle, useRef, useState, type ReactElement } from 'react';
import { clamp, fromPixel, fromShare, toPixel, toShare, type Span } from '../axis/bucket-scale';
import { brushCss } from '../brush/brush.css';
import type { DragTarget } from '../brush/snap';
import { useDrag } from '../brush/use-drag';
import type { OverlayProps, XYScales } from '../chart/drawing';
import type { Box, Point } from '../mark/mark';
import { dragAlong } from './drag-along';

type Area = readonly [x: Span, y: Span];

/**
 * Selects a rectangle. If the axes are fields, it filters by a range of each, updates during the
 * drag and can be moved. If they are measures, it selects the points inside when the pointer or
 * Shift is released.
 */
export function AreaBrush({
  drawing: { xyScales, marks },
  visual,
  brushKeys,
}: OverlayProps): ReactElement | null {
  const styles = useStyles(brushCss);
  const [draft, setDraft] = useState<Area>();
  const pending = useRef<{ area: Area; send: () => Promise<void> }>(undefined);
  const release = (): void => {
    void pending.current?.send();
    pending.current = undefined;
    setDraft(undefined);
  };
  // Ends the drag on unmount, which would otherwise leave its undo step open.
  useEffect(() => release, []);
  const area = draft ?? (xyScales?.hasFieldAxes ? areaOf(visual) : undefined);

  function extend(from: Point, to: Point, grip: DragTarget, xyScales: XYScales): void {
    const x = dragAlong(to.x, { grip, at: from.x, span: area?.[0] }, xyScales.x);
    const y = dragAlong(to.y, { grip, at: from.y, span: area?.[1] }, xyScales.y);
    if (String([x, y]) === String(pending.current?.area)) return;
    setDraft([x, y]);
    if (xyScales.hasFieldAxes) void visual.brush(x, { second: y, dragging: true });
    const box = boxOf([x, y], xyScales);
    const send = (): Promise<void> =>
      xyScales.hasFieldAxes
        ? visual.brush(x, { second: y })
        : visual.select(marks.filter(({ dot }) => dot && contains(box, dot)).map(({ row }) => row));
    pending.current = { area: [x, y], send };
  }

  const handlers = useDrag(
    (start, grip) => (point) =>
      xyScales && extend(valuesAt(start, xyScales), valuesAt(point, xyScales), grip, xyScales),
    release,
    ['x', 'y'],
  );
  useImperativeHandle(brushKeys, () => ({
    extend: (first, last) =>
      xyScales && extend(xyScales.valuesOf(first), xyScales.valuesOf(last), 'track', xyScales),
    release,
  }));

  if (!xyScales) return null;
  const { box } = xyScales.x;
  const shown = area && boxOf(area, xyScales);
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

/** The x and y values at a point relative to the plot's top left corner. */
function valuesAt({ x, y }: Point, xyScales: XYScales): Point {
  const { box } = xyScales.x;
  return { x: fromPixel(xyScales.x, box.x + x), y: fromShare(xyScales.y, 1 - y / box.height) };
}

function boxOf([xs, ys]: Area, { x, y }: XYScales): Box {
  const [left = 0, right = 0] = xs.map((value) => toPixel(x, clamp(value, ...x.domain)));
  const [bottom = 0, top = 0] = ys.map(
    (value) => x.box.y + (1 - toShare(y, clamp(value, ...y.domain))) * x.box.height,
  );
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Whether a box contains a point. A point on its border counts. */
function contains({ x, y, width, height }: Box, point: Point): boolean {
  const isWithin = (offset: number, length: number): boolean =>
    offset >= -0.5 && offset <= length + 0.5;
  return isWithin(point.x - x, width) && isWithin(point.y - y, height);
}
