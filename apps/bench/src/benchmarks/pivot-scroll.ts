import assert from 'node:assert/strict';
import type { Report } from '../harness/report';
import { withSite } from '../harness/site';
import type { PivotApi, ScrollResult } from '../pages/pivot-scroll';

/** Scrolls a pivot of 100,000 cells along both axes in Chromium. */
export async function run(): Promise<Report> {
  const { frames, longTasks, maxCells, size, wrong } = await scroll();
  assert.deepEqual(size, [2 + 500 + 1, 1 + 200 + 1], 'The pivot must have every row and column.');
  assert.deepEqual(wrong, [], 'The cell in the middle of the view must have its own value.');
  return {
    title: 'Scrolling a pivot of 100,000 cells',
    timings: { 'One frame': frames, ...(longTasks.length > 0 && { 'Long tasks': longTasks }) },
    targets: [
      { name: 'Most cells in the DOM', value: maxCells, atMost: 1999 },
      { name: 'Tasks over 50 ms', value: longTasks.length, atMost: 0 },
    ],
  };
}

function scroll(): Promise<ScrollResult> {
  return withSite({ pages: ['pivot-scroll'] }, async (site) => {
    const tab = await site.open<PivotApi>('pivot-scroll');
    await tab.page.waitForSelector('[role="rowheader"]', { timeout: 120_000 });
    return tab.call('scroll');
  });
}
