import { useStyles } from '@imkit/frame';
import { useImperativeHandle, type ReactElement } from 'react';
import { clamp, unionSpans, fromPixel, toPixel, type BucketScale } from '../axis/bucket-scale';
import { spanOf } from '../axis/bucket-value';
import type { OverlayProps } from '../chart/drawing';
import { brushCss } from './brush.css';
import { dragTo } from './snap';
import type { Brush } from './use-brush';
import { useDrag } from './use-drag';

/**
 * The overlay that brushes a range of the first group. It renders only if the group has buckets.
 */
export function RangeBrush({
  drawing: { scale },
  brush,
  brushKeys,
}: OverlayProps): ReactElement | null {
  useImperativeHandle(brushKeys, () => ({
    extend(first, last) {
      const name = brush.result.columns[0]?.name ?? '';
      const [from = null, to = null] = [first[name], last[name]];
      if (!scale || from === null || to === null) return;
      brush.drag(unionSpans(spanOf(from, scale.bucket), spanOf(to, scale.bucket)));
    },
    release: brush.release,
  }));
  return scale ? <BrushTrack scale={scale} brush={brush} /> : null;
}

interface BrushTrackProps {
  readonly scale: BucketScale;
  readonly brush: Brush;
}

/**
 * The area in which a brush is drawn, moved and resized. It is made of DOM elements, so a drag does
 * not repaint the canvas.
 */
function BrushTrack({ scale, brush }: BrushTrackProps): ReactElement {
  const { span, dragging } = brush;
  const styles = useStyles(brushCss);
  const { box } = scale;
  const handlers = useDrag(
    (start, grip) => {
      const dragStart = { grip, at: fromPixel(scale, box.x + start.x), span };
      return ({ x }) => brush.drag(dragTo(fromPixel(scale, box.x + x), dragStart, scale));
    },
    brush.release,
    ['x'],
  );

  const [left = 0, right = 0] = (span ?? []).map((value) =>
    clamp(toPixel(scale, value) - box.x, 0, box.width),
  );
  return (
    <div
      ref={styles}
      className="imkit-track"
      style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
      data-imkit-dragging={dragging ? '' : undefined}
      aria-hidden
      {...handlers}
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
