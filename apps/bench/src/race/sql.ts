import { DAY, DISTANCE_STEP, type ChartName } from './work';

/** The key of each chart in DuckDB's SQL, from the columns of the file. */
export const KEYS: Record<ChartName, string> = {
  delay: '(floor(delay / 10) * 10)::SMALLINT',
  hour: 'hour(date)::UTINYINT',
  day: `(epoch_ms(date) // ${DAY})::SMALLINT`,
  origin: 'origin',
  destination: 'destination',
  distance: `(distance // ${DISTANCE_STEP} * ${DISTANCE_STEP})::SMALLINT`,
};

/** A key from SQL as that of a mark. Days are counted in SQL, since small keys group quickest. */
export function keyOf(chart: ChartName, key: unknown): number | string {
  return typeof key === 'string' ? key : Number(key) * (chart === 'day' ? DAY : 1);
}
