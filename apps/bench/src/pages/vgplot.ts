// The peer of the paint benchmark: the dashboard's charts in Mosaic's vgplot, on DuckDB-Wasm.
import { coordinator as setCoordinator, Coordinator, Selection } from '@uwdata/mosaic-core';
import { watchFrames } from '../paint/frames';
import { plotOf, type VgPlot } from '../paint/vgplot-chart';
import { openDatabase } from '../race/contenders/database';
import { checkViews, recording, viewsReady } from '../race/contenders/mosaic';
import { TARGET_CHARTS, type ChartData, type ChartName } from '../race/work';
import type { Box } from './bare-echarts';

export type VgplotApi = typeof api;

const selection = Selection.crossfilter();
const plots = new Map<ChartName, VgPlot>();
const statements: string[] = [];
let coordinator: Coordinator;

/** vgplot redraws a chart by replacing its SVG element. */
function onRedraw(listener: (chart: Node) => void): void {
  const observer = new MutationObserver((records) => {
    for (const { target } of records)
      if (target instanceof Element && target.matches('.plot')) listener(target);
  });
  observer.observe(document.body, { childList: true, subtree: true });
}

const api = {
  // vgplot selects when the button is pressed, and imkit when it is released.
  painted: watchFrames(onRedraw, 'pointerdown'),

  async load(boxes: readonly (readonly [ChartName, Box])[]): Promise<void> {
    const bytes = new Uint8Array(await (await fetch('flights.duckdb')).arrayBuffer());
    const database = await openDatabase(bytes, { format: 'duckdb', threads: 1 });
    await database.tune();
    // Consolidation would hold each query until the next frame, and can merge none of these.
    const options = { logger: null, consolidate: false };
    coordinator = new Coordinator(recording(database, statements), options);
    setCoordinator(coordinator);
    for (const [chart, box] of boxes) plots.set(chart, plotOf(selection, chart, box));
    while ([...plots.values()].some((plot) => !plot.isDrawn()))
      await new Promise((resolve) => setTimeout(resolve, 50));
  },

  /** Waits for the views that entering a chart has begun, and for every query. */
  async idle(): Promise<void> {
    await viewsReady(coordinator);
    await selection.pending('value');
  },

  beginStep: (): void => void (statements.length = 0),

  /** The charts' data. It fails unless the step read only pre-aggregated views. */
  shown(): ChartData {
    checkViews(statements, TARGET_CHARTS.length, true);
    return Object.fromEntries(Array.from(plots, ([chart, plot]) => [chart, plot.marks()]));
  },

  pointAt: (chart: ChartName, key: string | number) => plots.get(chart)!.pointAt(key),
  clear: (): void => void selection.reset(),
};

Object.assign(globalThis, { api });
