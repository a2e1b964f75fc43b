import { counted, useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { Sheet } from './layer-canvas';
import { isMarked } from './spots';

/** What a layer's colours and sizes mean, and how many of its rows have no place. */
export function MapLegend({ scene, spots }: Sheet): ReactElement {
  const { result, colorBy, sizeBy, scale } = scene;
  const { colors, range } = scale;
  const text = useText();
  const formatterOf = useFormatterOf();
  const placed = new Set(spots.filter(isMarked).map(({ row }) => row));
  const unplaced = result.rows.length - placed.size;
  return (
    <>
      {sizeBy && placed.size > 0 && (
        <li>
          <span className="imkit-dots" style={{ color: colorBy ? undefined : colors.at(-1) }}>
            <i />
            <i />
          </span>
          <span className="imkit-clip">{sizeBy.label}</span>
        </li>
      )}
      {colorBy && range && placed.size > 0 && (
        <li>
          <span className="imkit-clip">{colorBy.label}</span>
          <b>{formatterOf(colorBy)(range[0])}</b>
          {range[0] !== range[1] && (
            <>
              <span className="imkit-ramp">
                {stepsOf(colors).map((background, i) => (
                  <i key={i} style={{ background }} />
                ))}
              </span>
              <b>{formatterOf(colorBy)(range[1])}</b>
            </>
          )}
        </li>
      )}
      {unplaced > 0 && <li>{text.unplaced(...counted(unplaced, formatterOf))}</li>}
    </>
  );
}

const STEPS = 15;

/** Plain colours rather than a gradient, which a PNG of the card would lose. */
function stepsOf(colors: readonly string[]): string[] {
  return Array.from({ length: STEPS }, (_, step) => {
    const at = (step / (STEPS - 1)) * (colors.length - 1);
    return `color-mix(in srgb, ${colors[Math.floor(at)]}, ${colors[Math.ceil(at)]} ${(at % 1) * 100}%)`;
  });
}
