// The page of the paint and memory benchmarks: real components on the flights in memory.
import { createEngine, type Engine } from 'imkit';
import { readTable } from 'imkit/files';
import { Dashboard } from '../paint/dashboard';
import { watchFrames } from '../paint/frames';
import { frames, mount, type Mounted } from '../paint/mount';
import { select, chartDataOf } from '../race/manager';
import { fields } from '../race/queries';
import { ALL_CHARTS, type Selected, type Sender, type ChartData } from '../race/work';

export type DashboardApi = typeof api;

let engine: Engine;
let mounted: Mounted | undefined;

const api = {
  painted: watchFrames(),

  async load(): Promise<void> {
    const data = await readTable(await fetch('flights.parquet'));
    engine = createEngine({ sources: { flights: { data, fields } } });
  },

  /** Puts a new dashboard in place of any that is there. */
  async mount(): Promise<void> {
    mounted?.unmount();
    mounted = await mount(engine, <Dashboard />);
  },

  idle: (): Promise<void> => mounted!.im.idle(),
  shown: (): ChartData => chartDataOf(mounted!.im, ALL_CHARTS),
  prepare: (chart: Sender): Promise<void> => mounted!.im.getVisual(chart)!.prepare(),

  async select(selected: Selected): Promise<void> {
    await select(mounted!.im, selected);
    await frames(1);
  },

  async clear(): Promise<void> {
    await mounted!.im.getVisual('distance')!.brush(null);
    await mounted!.im.deleteAllFilters();
  },

  /** What the pointer has selected. */
  selected(): Selected {
    const { field, values } = mounted!.im.getFilters()[0]!;
    return field === 'origin'
      ? { chart: field, origin: String(values[0]) }
      : { chart: 'distance', range: [Number(values[0]), Number(values[1])] };
  },
};

Object.assign(globalThis, { api });
