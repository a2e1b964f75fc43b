import assert from 'node:assert/strict';
import { duckdbProvider } from 'imkit/duckdb';
import { count, createEngine, filter, sum, type Query, type Row } from 'imkit/engine';
import { files } from '../flights';
import { race } from '../harness/race';
import type { Report } from '../harness/report';
import { median } from '../harness/timing';
import { scaling } from '../scaling';

const DAY = 86_400_000;
const flights = count();

/** Each short route on each day, which makes a little over 100,000 cells. */
const CUBE = {
  source: 'flights',
  groupBy: ['origin', 'destination', { field: 'date', granularity: 'DAY' }],
  measures: {
    flights,
    running: sum(flights).over({ orderBy: 'date' }),
    share: flights.divide(flights.parentValueOn('route')),
    weekBefore: flights.shift({ date: (day: string) => Date.parse(day) - 7 * DAY }),
  },
  filters: [filter('distance').lt(290)],
  cache: 'bypass',
} as const satisfies Query;

/** Times a running total, a share of the parent and a shift together, beside their scans alone. */
export async function run(): Promise<Report> {
  const provider = await duckdbProvider({ files: { flights: files.flights } });
  try {
    const source = {
      provider,
      hierarchies: { route: ['origin', 'destination'] },
    };
    const engine = createEngine({ sources: { flights: source } });
    const { scans, result } = await engine.explain(CUBE);
    const few = await engine.explain({ ...CUBE, filters: [filter('distance').lt(100)] });
    check(result.rows);

    const timings = await race(
      {
        'The scans alone': () => Promise.all(scans.map(({ scan }) => provider.scan(scan))),
        'The whole query': () => engine.query(CUBE),
      },
      21,
    );
    // With n log n, a cell costs 5/4 as much at 100,000 cells as at 10,000. The rest allows for CPU
    // caches.
    const growth = await scaling(source, CUBE, 1.5);
    return {
      title: `A running total, a share of the parent and a shift on ${result.rows.length.toLocaleString('en-US')} cells`,
      timings: { ...timings, ...growth.timings },
      targets: [
        {
          name: 'More scans than for far fewer cells',
          value: scans.length - few.scans.length,
          atMost: 0,
        },
        {
          name: 'Whole query / its scans',
          value: median(timings['The whole query']) / median(timings['The scans alone']),
          atMost: 2,
        },
        growth.target,
      ],
    };
  } finally {
    await provider.close();
  }
}

/** Verifies the three measures by recomputing them from the counts. */
function check(rows: readonly Row[]): void {
  const counts = new Map<string, number>();
  const add = (key: string, flights: unknown): number =>
    counts.set(key, (counts.get(key) ?? 0) + Number(flights)).get(key)!;
  for (const { origin, date, flights } of rows) add(`${origin} ${date}`, flights);
  for (const row of rows) {
    const route = `${row.origin} ${row.destination}`;
    const time = Date.parse(String(row.date));
    add(`${route} ${time}`, row.flights);
    assert.equal(row.running, add(route, row.flights));
    assert.equal(row.share, Number(row.flights) / counts.get(`${row.origin} ${row.date}`)!);
    assert.equal(row.weekBefore, counts.get(`${route} ${time - 7 * DAY}`) ?? null);
  }
}
