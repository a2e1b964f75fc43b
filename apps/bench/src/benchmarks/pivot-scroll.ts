import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'vite';
// eslint-disable-next-line imkit/import-direction -- It is a tool of the repository, not a package.
import { findBrowser } from '../../../../scripts/find-browser.mjs';
import type { Report } from '../harness/report';
import type { Scrolled } from '../pages/pivot-scroll';

/** Scrolls a pivot of 100,000 cells along both axes in Chromium. */
export async function run(): Promise<Report> {
  const { frames, longTasks, mostCells, size, wrong } = await scroll(await bundle());
  assert.deepEqual(size, [2 + 500 + 1, 1 + 200 + 1], 'The pivot must have every row and column.');
  assert.deepEqual(wrong, [], 'The cell in the middle of the view must have its own value.');
  return {
    title: 'Scrolling a pivot of 100,000 cells',
    timings: { 'One frame': frames, ...(longTasks.length > 0 && { 'Long tasks': longTasks }) },
    targets: [
      { name: 'Most cells in the DOM', value: mostCells, atMost: 1999 },
      { name: 'Tasks over 50 ms', value: longTasks.length, atMost: 0 },
    ],
  };
}

/** The page's script, made from the built package as an app would make it. */
async function bundle(): Promise<string> {
  const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
  const built = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { imkit: pathOf('../../dist/index.js') } },
    build: {
      write: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: pathOf('../pages/pivot-scroll.tsx'),
        output: { codeSplitting: false },
      },
    },
  });
  assert.ok('output' in built, 'The page must be one bundle.');
  return built.output[0].code;
}

async function scroll(content: string): Promise<Scrolled> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addScriptTag({ content, type: 'module' });
    await page.waitForSelector('[role="rowheader"]', { timeout: 120_000 });
    return await page.evaluate<Scrolled>('scrollPivot()');
  } finally {
    await browser.close();
  }
}
