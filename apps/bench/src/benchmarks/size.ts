import { fileURLToPath } from 'node:url';
import { BARE_ECHARTS, bundle, HEADLESS, ONE_CHART, viewLibraries } from '../bundle';
import type { Report } from '../harness/report';

const BUILT = fileURLToPath(new URL('../../dist', import.meta.url));

/** ECharts' own size for a bar chart when the budget was set, and what imkit may add, in kB. */
const ECHARTS = 173;
const BUDGET = 70;

/** Bundles small apps against the built package. */
export async function run(): Promise<Report> {
  const bare = await bundle(BARE_ECHARTS, BUILT);
  const app = await bundle(ONE_CHART, BUILT);
  const headless = await bundle(HEADLESS, BUILT);
  if (!app.chartTypes.includes('bar')) throw new Error('The app has no bar chart in it.');
  return {
    title: `Bundle size, gzipped and without React; a bare ECharts bar chart is ${bare.gzipped.toFixed(1)} kB`,
    timings: {},
    targets: [
      { name: 'IMProvider, FilterBar and Bars (kB)', value: app.gzipped, atMost: ECHARTS + BUDGET },
      { name: 'Other chart types in it', value: app.chartTypes.length - 1, atMost: 0 },
      { name: 'WebAssembly in it', value: Number(app.hasWasm), atMost: 0 },
      {
        name: 'View libraries in engine and manager',
        value: viewLibraries(headless).length,
        atMost: 0,
      },
    ],
  };
}
