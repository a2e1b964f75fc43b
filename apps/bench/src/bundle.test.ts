import { expect, test } from 'vitest';
import { bundle, HEADLESS, ONE_CHART, viewLibraries } from './bundle';

/** In kB. The app misses the target of the `size` benchmark, and must not drift further from it. */
const CEILING = 325;

test('one bar chart stays under its ceiling, with only bar and line series, no UI kit and no WebAssembly', async () => {
  const app = await bundle(ONE_CHART);
  expect(app.gzipped).toBeLessThanOrEqual(CEILING);
  expect(app.chartTypes.toSorted()).toEqual(['bar', 'line']);
  expect(app.hasWasm).toBe(false);
  expect(app.libraries).toEqual(expect.arrayContaining(['react', 'echarts']));
  expect(app.libraries.filter((name) => /aria|virtual|topojson|d3/.test(name))).toEqual([
    'd3-array',
  ]);
}, 120_000);

test('the engine and the manager bring neither React nor ECharts', async () => {
  const headless = await bundle(HEADLESS);
  expect(headless.libraries).toContain('zustand');
  expect(viewLibraries(headless)).toEqual([]);
}, 120_000);
