import assert from 'node:assert/strict';
import { DuckDBInstance } from '@duckdb/node-api';
import { files } from '../flights';
import { keyOf, KEYS } from './sql';
import { ALL_CHARTS, type ChartName, type Mark, type Selected, type ChartData } from './work';

type Cell = readonly [key: Mark[0], senderKey: Mark[0], flights: number, delay: number];
type Cells = ReadonlyMap<string, readonly Cell[]>;

/** Computes the expected marks from counts and sums that native DuckDB aggregated beforehand. */
export class Oracle {
  readonly #cells: Cells;

  private constructor(cells: Cells) {
    this.#cells = cells;
  }

  static async load(): Promise<Oracle> {
    const instance = await DuckDBInstance.create();
    const connection = await instance.connect();
    await connection.run('CREATE TABLE flights AS FROM read_parquet($1)', [files.flights]);
    const cells = new Map<string, Cell[]>();
    for (const chart of ALL_CHARTS) {
      for (const sender of ['distance', 'origin'] as const) {
        const reader = await connection.runAndReadAll(`
          SELECT ${KEYS[chart]}, ${KEYS[sender]}, count(*), sum(delay) FROM flights GROUP BY ALL`);
        const cellOf = ([key, senderKey, flights, delay]: unknown[]): Cell => [
          keyOf(chart, key),
          keyOf(sender, senderKey),
          Number(flights),
          Number(delay),
        ];
        cells.set(`${chart} ${sender}`, reader.getRows().map(cellOf));
      }
    }
    instance.closeSync();
    return new Oracle(cells);
  }

  /** A click on each origin, from the busiest down. */
  get clicks(): Selected[] {
    return this.marks('origin')
      .sort((a, b) => b[1] - a[1])
      .map(([origin]) => ({ chart: 'origin', origin: String(origin) }));
  }

  /** The marks of a chart by ascending key. Its own selection does not narrow it. */
  marks(chart: ChartName, selected?: Selected): Mark[] {
    const sums = new Map<Mark[0], readonly [number, number]>();
    const cells = this.#cells.get(`${chart} ${selected?.chart ?? 'distance'}`)!;
    for (const [key, senderKey, flights, delay] of cells) {
      if (selected && selected.chart !== chart && !matchesSelection(selected, senderKey)) continue;
      const [allFlights, allDelay] = sums.get(key) ?? [0, 0];
      sums.set(key, [allFlights + flights, allDelay + delay]);
    }
    return Array.from(sums, ([key, [n, delay]]): Mark => [key, n, delay / n]).sort(byKey);
  }

  /** Fails unless the charts have the right keys and counts, and means right to nine places. */
  check(who: string, shown: ChartData, selected?: Selected, copies = 1): void {
    assert.notDeepEqual(shown, {}, `${who} shows no chart.`);
    for (const [chart, marks] of Object.entries(shown)) {
      const wrong = `${who} has wrong numbers by ${chart} under ${JSON.stringify(selected)}.`;
      const expected = this.marks(chart as ChartName, selected);
      assert.equal(marks.length, expected.length, wrong);
      for (const [i, [key, flights, mean]] of marks.toSorted(byKey).entries()) {
        const [rightKey, rightFlights, rightMean] = expected[i]!;
        const isRight =
          key === rightKey &&
          flights === rightFlights * copies &&
          Number.isFinite(mean) &&
          Math.abs(mean - rightMean) < 1e-9;
        if (!isRight)
          assert.fail(
            `${wrong} It has ${[key, flights, mean].join()}, not ${expected[i]!.join()}.`,
          );
      }
    }
  }
}

function matchesSelection(selected: Selected, senderKey: Mark[0]): boolean {
  if (selected.chart === 'origin') return senderKey === selected.origin;
  return Number(senderKey) >= selected.range[0] && Number(senderKey) < selected.range[1];
}

function byKey([a]: Mark, [b]: Mark): number {
  return a < b ? -1 : Number(a > b);
}
