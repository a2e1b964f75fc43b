import assert from 'node:assert/strict';
import type { Row } from 'imkit/engine';
import { createInteractionManager, type Visual } from 'imkit/manager';
import { chartBy, charts, distanceRanges, withFlights, type Flights } from '../flights';
import type { Report } from '../harness/report';
import { median, time } from '../harness/timing';

const WARM_UP = 5;
const ranges = distanceRanges(WARM_UP + 48);

interface Drag {
  readonly preparing: number;
  readonly steps: readonly number[];
  /** The provider calls during the drag. */
  readonly calls: number;
  readonly callsByStep: readonly number[];
  /** How often a chart had to wait for its rows, counted once for each step. */
  readonly waits: number;
  /** The rows of each chart after each step. */
  readonly rowsByStep: readonly (readonly Row[])[];
}

/** Drags a brush over distance, with tiles and without, until five charts have their data. */
export function run(): Promise<Report> {
  return withFlights(async (flights) => {
    const direct = await drag(flights, false);
    const tiled = await drag(flights, true);
    // Merged charts share a call, so the calls alone cannot show that no cache answered a chart.
    assert.equal(direct.waits, ranges.length * charts.length, 'A cache answered a direct step.');
    assert.ok(
      direct.callsByStep.every((calls) => calls >= 1 && calls <= charts.length),
      'Each direct step must reach DuckDB, and at most once for each chart.',
    );
    assert.deepEqual(
      tiled.rowsByStep,
      direct.rowsByStep,
      'Tiles and DuckDB gave different numbers.',
    );
    return {
      title: 'A brush step on 3 million flights, five charts',
      timings: {
        'Step from tiles': tiled.steps,
        'Step with tiles off': direct.steps,
        'Preparing the tiles': [tiled.preparing],
      },
      targets: [
        {
          name: 'Times quicker from tiles',
          value: median(direct.steps) / median(tiled.steps),
          atLeast: 20,
        },
        { name: 'Provider calls after prepare', value: tiled.calls, atMost: 0 },
      ],
      figures: { 'Provider calls in a step with tiles off': median(direct.callsByStep) },
    };
  });
}

async function drag(flights: Flights, tiles: boolean): Promise<Drag> {
  const { engine, calls } = flights.open({ tiles });
  const im = createInteractionManager({ engine });
  const brushed = im.register({ id: 'distance', query: chartBy({ field: 'distance', step: 100 }) });
  const visuals = charts.map((query, i) => im.register({ id: `chart-${i}`, query }));
  await im.idle();
  const preparing = await time(brushed.prepare);

  const callsBefore = calls.length;
  const steps = [];
  const rowsByStep = [];
  const callsByStep = [];
  let waits = 0;
  for (const range of ranges) {
    const before = calls.length;
    const step = (): Promise<void> => {
      const done = brushed.brush(range, { dragging: true });
      waits += visuals.filter((visual) => visual.getState().status === 'loading').length;
      return done;
    };
    steps.push(await time(step));
    callsByStep.push(calls.length - before);
    rowsByStep.push(...visuals.map(rowsOf));
  }
  await im.idle();
  return {
    preparing,
    steps: steps.slice(WARM_UP),
    calls: calls.length - callsBefore,
    callsByStep,
    waits,
    rowsByStep,
  };
}

function rowsOf(visual: Visual): readonly Row[] {
  const { status, result, error } = visual.getState();
  assert.ok(status === 'ready' && result?.rows.length, error ?? `${visual.id} has no data.`);
  return result.rows;
}
