import { expect, test } from 'vitest';
import { bundle, ONE_CHART } from './bundle';

const OPT_IN = [
  'charts/src/funnel/',
  'charts/src/waterfall/',
  'charts/src/small-multiples/',
  'frame/src/export/xlsx/',
  'echarts/lib/chart/custom/CustomView',
  'node_modules/fflate/',
];

const USES_THEM = `
import { Funnel, SmallMultiples, Waterfall } from 'imkit';
import { xlsx } from 'imkit/xlsx';
globalThis.app = [Funnel, SmallMultiples, Waterfall, xlsx];`;

async function optInCodeOf(code: string): Promise<string[]> {
  const { modules } = await bundle(code);
  return OPT_IN.filter((part) => modules.some((path) => path.includes(part)));
}

test('funnels, waterfalls, small multiples and Excel files add no module to one bar chart', async () => {
  expect(await optInCodeOf(ONE_CHART)).toEqual([]);
  // A folder that was renamed would pass the check above for the wrong reason.
  expect(await optInCodeOf(USES_THEM)).toEqual(OPT_IN);
}, 120_000);
