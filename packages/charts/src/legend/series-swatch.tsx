import type { ReactElement } from 'react';
import type { LegendEntry } from '../chart/drawing';

interface SeriesSwatchProps {
  readonly color: string;
  readonly shape?: LegendEntry['shape'] | undefined;
}

/** The square, line or two dashes that stand for a series. */
export function SeriesSwatch({ color, shape }: SeriesSwatchProps): ReactElement {
  const stroke = <i className="imkit-swatch" data-shape={shape} style={{ color }} />;
  return (
    <>
      {stroke}
      {shape === 'dashed' && stroke}
    </>
  );
}
