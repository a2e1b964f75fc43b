import assert from 'node:assert/strict';
import type { Filter } from 'imkit/engine';
import { createInteractionManager } from 'imkit/manager';
import { chartBy, charts, distanceRanges, withFlights, type Flights } from '../flights';
import type { Report } from '../harness/report';
import { median, time } from '../harness/timing';

const WARM_UP = 20;
const changes = distanceRanges(WARM_UP + 48).map((values): Filter => ({
  field: 'distance',
  operation: 'GE,LT',
  values,
}));

/** Times the manager's share of a filter change, beside one scan of the flights. */
export function run(): Promise<Report> {
  return withFlights(async (flights) => {
    const scans = await scan(flights);
    // The larger one runs first, so that JIT warm-up cannot make the scaling look better than it
    // is.
    const thousand = await route(flights, 1000);
    const hundred = await route(flights, 100);
    return {
      title: 'Routing one filter change',
      timings: {
        'To 100 visuals': hundred,
        'To 1,000 visuals': thousand,
        'One direct scan': scans,
      },
      targets: [
        { name: '100 visuals / one scan', value: median(hundred) / median(scans), atMost: 0.1 },
        {
          name: 'Cost per visual, at 1,000 / at 100',
          value: median(thousand) / 1000 / (median(hundred) / 100),
          atMost: 1.5,
        },
      ],
    };
  });
}

async function scan(flights: Flights): Promise<number[]> {
  const { engine, calls } = flights.open({ tiles: false });
  await engine.catalogue('flights');
  const callsBefore = calls.length;
  for (const change of changes) await engine.query({ ...chartBy('origin'), filters: [change] });
  assert.equal(calls.length - callsBefore, changes.length, 'Each query must be one scan.');
  return calls.slice(callsBefore + WARM_UP);
}

async function route(flights: Flights, length: number): Promise<number[]> {
  const { engine } = flights.open();
  await engine.catalogue('flights');
  // Answering a query is the engine's work, which the other benchmarks time.
  engine.peek = () => ({ rows: [], columns: [], truncated: false });

  const im = createInteractionManager({ engine });
  const visuals = Array.from({ length }, (_, i) =>
    im.register({ id: `chart-${i}`, query: charts[i % charts.length]! }),
  );
  await im.idle();
  let notified = 0;
  for (const visual of visuals) visual.subscribe(() => notified++);

  // Every sample updates 1,000 visuals. The median of shorter ones would miss garbage collection.
  const batch = 1000 / length;
  let made = 0;
  async function changeBatch(): Promise<void> {
    for (let i = 0; i < batch; i++) await im.updateFilters([changes[made++ % changes.length]!]);
  }
  const samples = [];
  while (samples.length < changes.length) samples.push((await time(changeBatch)) / batch);

  assert.equal(notified, length * made, 'Each visual must be notified of each change once.');
  for (const visual of visuals) {
    assert.deepEqual(visual.getState().query.filters, changes.slice(-1));
  }
  return samples.slice(WARM_UP);
}
