import { fileURLToPath } from 'node:url';
import {
  BARE_ECHARTS,
  bundle,
  HEADLESS,
  ONE_CHART,
  ONE_CHART_BUDGET,
  viewLibraries,
} from '../bundle';
import type { Report } from '../harness/report';

const BUILT = fileURLToPath(new URL('../../dist', import.meta.url));

/** Bundles small apps against the built package. */
export async function run(): Promise<Report> {
  const bare = await bundle(BARE_ECHARTS, BUILT);
  const app = await bundle(ONE_CHART, BUILT);
  const headless = await bundle(HEADLESS, BUILT);
  if (!app.chartTypes.includes('bar')) throw new Error('The app has no bar chart in it.');
  const otherTypes = app.chartTypes.filter((type) => type !== 'bar' && type !== 'line');
  return {
    title: `Bundle size, gzipped and without React; a bare ECharts bar chart is ${bare.gzipped.toFixed(1)} kB`,
    timings: {},
    targets: [
      { name: 'IMProvider, FilterBar and Bars (kB)', value: app.gzipped, atMost: ONE_CHART_BUDGET },
      { name: 'Chart types in it besides bar and line', value: otherTypes.length, atMost: 0 },
      { name: 'WebAssembly in it', value: Number(app.hasWasm), atMost: 0 },
      {
        name: 'View libraries in engine and manager',
        value: viewLibraries(headless).length,
        atMost: 0,
      },
    ],
  };
}
