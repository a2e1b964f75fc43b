import { join } from 'node:path';
import { files } from '../flights';
import type { Workload } from './workload';

const LATE = 'count(*) FILTER (delay > 15)';
const UNTIL_JULY = "date < '2001-07-01'";

const flightsBy = (label: string): string =>
  `SELECT format('{}: Flights {:,}', ${label}, count(*)) FROM kept GROUP BY ${label}`;

const tileBy = (keys: string, aggregates: string): string =>
  `SELECT distance // 100, ${keys}, ${aggregates} FROM flights GROUP BY ALL`;

/** The demo's page of flights, as each checkout has it. */
export const demo: Workload = {
  name: 'demo',
  pageFolder: (root) => join(root, 'apps/demo/src'),
  brushed: { id: 'distances', column: 'distance', step: 100, buckets: 50 },
  clicked: { id: 'destination', column: 'arrival' },
  mergedSql: [
    tileBy('date::DATE', `count(*), count(delay), sum(delay), ${LATE}`),
    tileBy('quarter(date), origin', `count(*), ${LATE}`),
    tileBy('hour(date), isodow(date)', LATE),
    tileBy('floor(delay / 5)', 'count(*)'),
    tileBy('destination', 'count(*)'),
  ],
  async load(connection) {
    await connection.run(
      `CREATE TABLE facts AS
       SELECT date, delay, distance, a.state, a.city, a.name AS airport, b.name AS arrival
       FROM read_parquet($flights)
       LEFT JOIN read_csv($airports) a ON a.iata = origin
       LEFT JOIN read_csv($airports) b ON b.iata = destination`,
      files,
    );
  },
  marks: {
    origin: flightsBy('state'),
    airports: flightsBy('airport'),
    destination: flightsBy('arrival'),
    departures: flightsBy("strftime(date::DATE, '%b %-d, %Y')"),
    // An hour with no flights at all may have no value.
    week: `SELECT format('{} · {}: Late flights ', strftime(day, '%a'), slot)
        || unnest(if(late IS NULL, ['0', '(No value)'], [format('{:,}', late)]))
      FROM range(DATE '2001-01-01', DATE '2001-01-08', INTERVAL 1 DAY) days(day)
      CROSS JOIN range(24) hours(slot)
      LEFT JOIN (SELECT isodow(date) AS weekday, hour(date) AS hour, ${LATE} AS late
        FROM kept GROUP BY ALL) ON weekday = isodow(day) AND hour = slot`,
  },
  texts: {
    flights: "SELECT format('{:,}', count(*)) FROM kept",
    delay: "SELECT format('{:.1f} min', avg(delay)) FROM kept",
    late: `SELECT format('{:.1f}%', 100 * ${LATE} / count(*)) FROM kept`,
    cities: `SELECT format('{:,}', count(*)) FROM kept GROUP BY city ORDER BY count(*) DESC LIMIT 5`,
    pivot: `SELECT format('{:,}', count(*) FILTER (quarter(date) = 1)) FROM kept
      WHERE ${UNTIL_JULY} GROUP BY state ORDER BY count(*) DESC LIMIT 1`,
  },
};
