import type { ReactElement } from 'react';
import type { Drawing } from '../chart/drawing';
import type { Point } from '../mark/mark';

interface AnnotationLayerProps {
  readonly drawing: Drawing;
  readonly width: number;
  /** Whether this is the layer behind the canvas, or the one in front, which has the labels. */
  readonly isBehind?: boolean;
}

/** Renders a drawing's annotations. They are not part of the canvas, so any painter can draw that. */
export function AnnotationLayer(props: AnnotationLayerProps): ReactElement | null {
  const { drawing, width, isBehind = false } = props;
  const shapes = drawing.annotations?.shapes.filter((each) => !each.isBehind !== isBehind) ?? [];
  const labels = isBehind ? [] : (drawing.annotations?.labels ?? []);
  if (shapes.length + labels.length === 0) return null;
  const xOf = (x: number): number => (drawing.isMirrored ? width - x : x);
  const trace = (points: readonly Point[]): string =>
    `M${points.map(({ x, y }) => `${xOf(x)} ${y}`).join('L')}`;
  return (
    <div className="imkit-annotations" aria-hidden>
      <svg width="100%" height="100%">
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
          style={{ left: xOf(box.x + box.width / 2), top: box.y + box.height / 2, color }}
        >
          {text}
        </span>
      ))}
    </div>
  );
}
