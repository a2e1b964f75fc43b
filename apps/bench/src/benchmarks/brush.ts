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
  /** The rows of each chart after each step. */
  readonly rowsByStep: readonly (readonly Row[])[];
}

/** Drags a brush over distance, with tiles and without, until five charts have their data. */
export function run(): Promise<Report> {
  return withFlights(async (flights) => {
    const direct = await drag(flights, false);
    const tiled = await drag(flights, true);
    assert.equal(direct.calls, ranges.length * charts.length, 'A cache answered a direct step.');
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
  for (const range of ranges) {
    steps.push(await time(() => brushed.brush(range, { dragging: true })));
    rowsByStep.push(...visuals.map(rowsOf));
  }
  await im.idle();
  return { preparing, steps: steps.slice(WARM_UP), calls: calls.length - callsBefore, rowsByStep };
}

function rowsOf(visual: Visual): readonly Row[] {
  const { status, result, error } = visual.getState();
  assert.ok(status === 'ready' && result?.rows.length, error ?? `${visual.id} has no data.`);
  return result.rows;
}
