import { useRef, type PointerEvent, type ReactElement } from 'react';
import { clamp, fromPixel, toPixel, type BucketScale } from '../axis/bucket-scale';
import { pointIn } from '../mark/mark';
import { dragTo, type Grab } from './snap';
import type { Brush } from './use-brush';

interface BrushTrackProps {
  readonly scale: BucketScale;
  readonly brush: Brush;
}

interface Press extends Grab {
  readonly clientX: number;
  readonly pointerId: number;
}

/** A press that travels less than this many pixels is a click. */
const SLACK = 4;

/** The area in which a brush is drawn, moved and resized. It is DOM, so a drag repaints no canvas. */
export function BrushTrack({ scale, brush }: BrushTrackProps): ReactElement {
  const { span, dragging } = brush;
  const { box } = scale;
  const press = useRef<Press>(undefined);
  const dragged = useRef(false);
  const valueAt = (event: PointerEvent<HTMLElement>): number =>
    fromPixel(scale, box.x + pointIn(event.currentTarget, event).x);

  const start = (event: PointerEvent<HTMLElement>): void => {
    if (event.button !== 0 || press.current) return;
    const held = event.target instanceof HTMLElement ? event.target.dataset.grip : undefined;
    const grip = held === 'brush' || held === 'from' || held === 'to' ? held : 'track';
    const { clientX, pointerId } = event;
    press.current = { grip, at: valueAt(event), span, clientX, pointerId };
    dragged.current = false;
    // A scripted event has no real pointer to capture.
    if (event.isTrusted) event.currentTarget.setPointerCapture(pointerId);
  };
  const move = (event: PointerEvent<HTMLElement>): void => {
    if (press.current?.pointerId !== event.pointerId) return;
    dragged.current ||= Math.abs(event.clientX - press.current.clientX) >= SLACK;
    if (dragged.current) brush.drag(dragTo(valueAt(event), press.current, scale));
  };
  const end = (event: PointerEvent<HTMLElement>): void => {
    if (press.current?.pointerId !== event.pointerId) return;
    press.current = undefined;
    if (dragged.current) brush.release();
  };

  const [left = 0, right = 0] = (span ?? []).map((value) =>
    clamp(toPixel(scale, value) - box.x, 0, box.width),
  );
  return (
    <div
      className="imkit-track"
      style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
      data-imkit-dragging={dragging ? '' : undefined}
      aria-hidden
      onPointerDown={start}
      onPointerMove={move}
      onPointerUp={end}
      onPointerCancel={end}
      onClick={(event) => {
        // The click that ends a drag must not select the mark under it.
        if (dragged.current) event.stopPropagation();
      }}
    >
      {span && (
        <>
          <div className="imkit-veil" style={{ left: 0, width: left }} />
          <div className="imkit-veil" style={{ left: right, right: 0 }} />
          <div className="imkit-brush" data-grip="brush" style={{ left, width: right - left }}>
            <div className="imkit-handle" data-grip="from" />
            <div className="imkit-handle" data-grip="to" />
          </div>
        </>
      )}
    </div>
  );
}
