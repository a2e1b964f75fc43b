import { avg, count, extract, type GroupInput, type Query, type Row } from 'imkit/engine';
import { DISTANCE_STEP, type ChartName, type Mark } from './work';

/** The derived field of the source `flights`. */
export const fields = { hour: { value: extract('date', 'HOUR') } };

const GROUPS: Record<ChartName, GroupInput> = {
  delay: { field: 'delay', step: 10 },
  hour: 'hour',
  day: { field: 'date', granularity: 'DAY', as: 'day' },
  origin: 'origin',
  destination: 'destination',
  distance: { field: 'distance', step: DISTANCE_STEP },
};

/** A chart's query in imkit. */
export function queryOf(chart: ChartName): Query {
  const measures = { flights: count(), meanDelay: avg('delay') };
  return { source: 'flights', groupBy: GROUPS[chart], measures };
}

/** The rows of that query as marks. */
export function marksOf(chart: ChartName, rows: readonly Row[] = []): Mark[] {
  return rows.map((row) => {
    const key = row[chart] as Mark[0];
    const { flights, meanDelay } = row as { flights: number; meanDelay: number };
    return [chart === 'day' ? Date.parse(String(key)) : key, flights, meanDelay];
  });
}
