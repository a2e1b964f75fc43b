import { tableFromIPC, type Table } from '@uwdata/flechette';
import crossfilter, { type Crossfilter, type Dimension } from 'crossfilter2';
import type { Load } from '../contender';
import { DAY, DISTANCE_STEP, type ChartName, type Mark, type Sender } from '../work';

/** A dictionary-encoded column: a code for each row, and the key of each code. */
interface EncodedColumn {
  readonly codes: ArrayLike<number>;
  readonly keys: readonly Mark[0][];
}

/** A count and a sum of delays for each code, side by side. */
type Sums = Float64Array;

/**
 * crossfilter2 at its leanest. A record is the number of a row in typed columns, and only the
 * charts that filter have a dimension, since each costs a sort of every row.
 */
export const load: Load = async (bytes, { format }) => {
  const table =
    format === 'arrow' ? tableFromIPC(bytes) : await (await import('../arrow')).arrowOf(bytes);
  const delays = table.getChild('delay').toArray() as Int16Array;
  const flights = crossfilter(Array.from(delays.keys()));
  const charts = new Map<ChartName, Chart>();
  const chartOf = (name: ChartName): Chart => {
    if (!charts.has(name))
      charts.set(name, addChart(flights, name, encodeColumn(table, name), delays));
    return charts.get(name)!;
  };

  return {
    async open(names) {
      const shown = names.map(chartOf);
      for (const { dimension } of shown) dimension?.filterAll();
      const read = (): Sums[] => shown.map(({ sums }) => sums());
      let current = read();
      return {
        async select(selected) {
          const { dimension, keys } = chartOf(selected.chart);
          if (selected.chart === 'origin') dimension!.filterExact(keys.indexOf(selected.origin));
          else
            dimension!.filterRange([
              selected.range[0] / DISTANCE_STEP,
              selected.range[1] / DISTANCE_STEP,
            ]);
          current = read();
        },
        shown: () =>
          Object.fromEntries(names.map((name, i) => [name, marksOf(shown[i]!.keys, current[i]!)])),
      };
    },
  };
};

interface Chart extends EncodedColumn {
  readonly dimension: Dimension<number, number> | undefined;
  readonly sums: () => Sums;
}

const SENDERS: readonly ChartName[] = ['distance', 'origin'] satisfies Sender[];

function addChart(
  flights: Crossfilter<number>,
  name: ChartName,
  column: EncodedColumn,
  delays: Int16Array,
): Chart {
  const { codes, keys } = column;
  const dimension = SENDERS.includes(name) ? flights.dimension((row) => codes[row]!) : undefined;
  const reducerFor = (sign: number) => (sums: Sums, row: number) => {
    const at = 2 * codes[row]!;
    sums[at]! += sign;
    sums[at + 1]! += sign * delays[row]!;
    return sums;
  };
  const group = (dimension ?? flights)
    .groupAll<Sums>()
    .reduce(reducerFor(1), reducerFor(-1), () => new Float64Array(2 * keys.length));
  return { ...column, dimension, sums: () => group.value() };
}

function encodeColumn(table: Table, chart: ChartName): EncodedColumn {
  if (chart === 'origin' || chart === 'destination') {
    const [batch] = table.getChild(chart).data as unknown as [
      { values: Uint8Array; dictionary: Iterable<string> },
    ];
    return { codes: batch.values, keys: Array.from(batch.dictionary) };
  }
  const field = chart === 'hour' || chart === 'day' ? 'date' : chart;
  const values = table.getChild(field).toArray() as ArrayLike<number>;
  const step = { delay: 10, distance: DISTANCE_STEP, hour: DAY / 24, day: DAY }[chart];
  const codes = new Int16Array(values.length);
  let [least, most] = [Infinity, -Infinity];
  for (let row = 0; row < codes.length; row++) {
    const bucket = Math.floor(values[row]! / step);
    const code = (codes[row] = chart === 'hour' ? bucket % 24 : bucket);
    if (code < least) least = code;
    if (code > most) most = code;
  }
  if (least !== 0) for (let row = 0; row < codes.length; row++) codes[row]! -= least;
  const unit = chart === 'hour' ? 1 : step;
  return { codes, keys: Array.from({ length: most - least + 1 }, (_, i) => (least + i) * unit) };
}

function marksOf(keys: EncodedColumn['keys'], sums: Sums): Mark[] {
  const marks = keys.map((key, i): Mark => [key, sums[2 * i]!, sums[2 * i + 1]! / sums[2 * i]!]);
  return marks.filter(([, flights]) => flights > 0);
}
