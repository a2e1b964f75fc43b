import { Bars, Histogram, Trend } from 'imkit';
import type { ReactElement } from 'react';
import { queryOf } from '../race/queries';

const height = 284;
const [half, whole] = [{ gridColumn: 'span 2' }, { gridColumn: 'span 4' }];

/** The six charts, all within a window of 1440 by 900. */
export function Dashboard(): ReactElement {
  const ranking = { line: 'meanDelay', height };
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(4, 1fr)', gap: 8, padding: 8 }}>
      <Histogram id="distance" {...queryOf('distance')} height={height} style={half} />
      <Histogram id="delay" {...queryOf('delay')} height={height} style={half} />
      <Bars id="origin" {...queryOf('origin')} {...ranking} style={whole} />
      <Bars id="hour" {...queryOf('hour')} {...ranking} orderBy={[{ field: 'hour' }]} />
      <Trend id="day" {...queryOf('day')} height={height} />
      <Bars id="destination" {...queryOf('destination')} {...ranking} style={half} />
    </div>
  );
}
