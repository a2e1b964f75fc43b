import type { Formattable } from '@imkit/engine';
import { compactColumn, countArgs, useFormatterOf, useText, type FormatterOf } from '@imkit/frame';
import type { ReactElement } from 'react';
import { numberIn } from '../../axis/series';
import type { ProjectedLayer } from './layer-canvas';
import { hasRow } from './map-marks';

/** The legend of a layer's colours and sizes, with a count of the rows that are not on the map. */
export function MapLegend({ model, marks }: ProjectedLayer): ReactElement {
  const { result, colorBy, sizeBy, scale } = model;
  const { colors, range } = scale;
  const text = useText();
  const formatterOf = useFormatterOf();
  const located = new Set(marks.filter(hasRow).map(({ row }) => row));
  const unplaced = result.rows.length - located.size;
  const ends = colorBy && range ? writeEnds(range, colorBy, formatterOf) : [];
  const hasNegatives = sizeBy && [...located].some((row) => (numberIn(row, sizeBy) ?? 0) < 0);
  return (
    <>
      {sizeBy && located.size > 0 && (
        <li>
          <span className="imkit-dots" style={{ color: colorBy ? undefined : colors.at(-1) }}>
            <i />
            <i />
          </span>
          <span className="imkit-clip">{sizeBy.label}</span>
        </li>
      )}
      {hasNegatives && (
        <li>
          <span
            className="imkit-dots"
            data-hollow
            style={{ color: colorBy ? undefined : colors.at(-1) }}
          >
            <i />
          </span>
          <bdi dir="ltr">{`< ${formatterOf(sizeBy)(0)}`}</bdi>
        </li>
      )}
      {colorBy && range && located.size > 0 && (
        <li>
          <span className="imkit-clip">{colorBy.label}</span>
          <b>{ends[0]}</b>
          {range[0] !== range[1] && (
            <>
              <span className="imkit-ramp">
                {stepsOf(colors).map((background, i) => (
                  <i key={i} style={{ background }} />
                ))}
              </span>
              <b>{ends[1]}</b>
            </>
          )}
        </li>
      )}
      {unplaced > 0 && <li>{text.unplaced(...countArgs(unplaced, formatterOf))}</li>}
    </>
  );
}

/** The characters that both ends of a scale may take on a phone. */
const MAX_ENDS_LENGTH = 22;

/** Writes the ends of a scale, abbreviated if they are long and would still differ. */
function writeEnds(
  range: readonly number[],
  column: Formattable,
  formatterOf: FormatterOf,
): string[] {
  const whole = range.map(formatterOf(column));
  if (whole.join('').length <= MAX_ENDS_LENGTH) return whole;
  const short = range.map(formatterOf(compactColumn(column)));
  return short[0] === short[1] ? whole : short;
}

const STEPS = 15;

/** Approximates a gradient with solid colours, since the PNG export does not draw gradients. */
function stepsOf(colors: readonly string[]): string[] {
  return Array.from({ length: STEPS }, (_, step) => {
    const at = (step / (STEPS - 1)) * (colors.length - 1);
    return `color-mix(in srgb, ${colors[Math.floor(at)]}, ${colors[Math.ceil(at)]} ${(at % 1) * 100}%)`;
  });
}
