import type { CSSProperties, ReactElement } from 'react';
import type { Drawing } from '../chart/drawing';
import type { Point, Size } from '../mark/mark';

interface AnnotationLayerProps {
  readonly drawing: Drawing;
  readonly size: Size;
  /** Whether this is the layer behind the canvas, or the one in front, which has the labels. */
  readonly isBehind?: boolean;
}

/** Renders a drawing's annotations. They are not part of the canvas, so any painter can draw that. */
export function AnnotationLayer(props: AnnotationLayerProps): ReactElement | null {
  const { drawing, size, isBehind = false } = props;
  const { width, height } = size;
  const shapes = drawing.annotations?.shapes.filter((each) => !each.isBehind !== isBehind) ?? [];
  const labels = isBehind ? [] : (drawing.annotations?.labels ?? []);
  if (shapes.length + labels.length === 0) return null;
  const xOf = (x: number): number => (drawing.isMirrored ? width - x : x);
  const trace = (points: readonly Point[]): string =>
    `M${points.map(({ x, y }) => `${xOf(x)} ${y}`).join('L')}`;
  // Places are relative to this size, so that they follow a canvas that is scaled to fit the paper.
  const style = { '--width': width, '--height': height } as CSSProperties;
  return (
    <div className="imkit-annotations" style={style} aria-hidden>
      <svg width="100%" height="100%" viewBox={`0 0 ${width} ${height}`}>
        {shapes.map(({ paths, color, opacity, stroke }, i) => (
          <path
            key={i}
            d={paths.map(trace).join('')}
            opacity={opacity}
            strokeDasharray={stroke === 'dashed' ? '5 3' : undefined}
            style={stroke ? { stroke: color, fill: 'none' } : { fill: color }}
          />
        ))}
      </svg>
      {labels.map(({ text, box, color, hasHalo }, i) => (
        <span
          key={i}
          dir="auto"
          data-halo={hasHalo}
          style={{
            left: `${(100 * xOf(box.x + box.width / 2)) / width}%`,
            top: `${(100 * (box.y + box.height / 2)) / height}%`,
            color,
          }}
        >
          {text}
        </span>
      ))}
    </div>
  );
}
