import assert from 'node:assert/strict';
import type { Tab } from '../harness/tab';
import type { BareApi, Box } from '../pages/bare-echarts';
import type { DashboardApi } from '../pages/dashboard';
import type { Oracle } from '../race/oracle';
import {
  MAX_DISTANCE,
  TARGET_CHARTS,
  DISTANCE_STEP,
  ALL_CHARTS,
  type ChartName,
  type Selected,
} from '../race/work';
import type { PaintTiming } from './frames';

/** One pointer event: where it was, what it selected, and when that was painted. */
export interface Step extends PaintTiming {
  readonly x: number;
  readonly y: number;
  readonly selected: Selected;
}

/** Where a chart's canvas is. */
export async function boxOf({ page }: Tab<DashboardApi>, chart: ChartName): Promise<Box> {
  return (await page.locator(`[data-visual="${chart}"] canvas`).first().boundingBox())!;
}

/** Drags the mouse over the histogram of distance from one bucket, a bucket at a time. */
export async function drag(
  tab: Tab<DashboardApi>,
  oracle: Oracle,
  from: number,
  length: number,
): Promise<Step[]> {
  const { mouse } = tab.page;
  const track = (await tab.page.locator('[data-visual="distance"] .imkit-track').boundingBox())!;
  const xOf = (bucket: number): number =>
    track.x + ((bucket + 0.5) * DISTANCE_STEP * track.width) / MAX_DISTANCE;
  const y = track.y + track.height / 2;
  await enter(tab, xOf(from), y);
  await mouse.down();
  const steps = [];
  for (let to = from + 1; to <= from + length; to++) {
    await mouse.move(xOf(to), y);
    const step = await finish(tab, oracle, xOf(to), y);
    const range = [from * DISTANCE_STEP, (to + 1) * DISTANCE_STEP];
    assert.deepEqual(step.selected, { chart: 'distance', range }, 'The brush must follow.');
    steps.push(step);
  }
  await mouse.up();
  return steps;
}

/** Clicks bars of the chart by origin, from the left. No two offsets hit the same one. */
export async function click(
  tab: Tab<DashboardApi>,
  oracle: Oracle,
  offset: number,
  length: number,
): Promise<Step[]> {
  const box = await boxOf(tab, 'origin');
  const y = box.y + box.height / 2;
  const steps = [];
  for (let i = offset; i < offset + length; i++) {
    // The bars are under 6 pixels apart.
    const x = box.x + 60 + 6 * i;
    assert.ok(x < box.x + box.width - 60, 'There are too few origins for so many clicks.');
    await enter(tab, x, y);
    await tab.page.mouse.down();
    await tab.page.mouse.up();
    steps.push(await finish(tab, oracle, x, y));
  }
  return steps;
}

/** Sends the same events to bare ECharts, which has the data for each beforehand. */
export async function replay(
  tab: Tab<BareApi>,
  oracle: Oracle,
  steps: readonly Step[],
  animation: boolean,
): Promise<PaintTiming[]> {
  const { mouse } = tab.page;
  const painted = [];
  for (const { x, y, selected } of steps) {
    const isClick = selected.chart === 'origin';
    // A click also redraws its own chart, to show which bar is selected.
    const shown = (isClick ? ALL_CHARTS : TARGET_CHARTS).map(
      (name) => [name, oracle.marks(name, selected)] as const,
    );
    await tab.call('expect', Object.fromEntries(shown), animation, selected);
    await mouse.move(x, y);
    if (isClick) {
      await tab.call('painted');
      await mouse.down();
      await mouse.up();
    }
    painted.push(await tab.call('painted'));
    assert.equal(painted.at(-1)!.canvases, shown.length, 'ECharts must repaint every chart.');
  }
  return painted;
}

async function enter(tab: Tab<DashboardApi>, x: number, y: number): Promise<void> {
  await tab.page.mouse.move(x, y);
  await tab.call('idle');
  await tab.call('painted');
}

async function finish(tab: Tab<DashboardApi>, oracle: Oracle, x: number, y: number): Promise<Step> {
  const painted = await tab.call('painted');
  const selected = await tab.call('selected');
  oracle.check('imkit', await tab.call('shown'), selected);
  assert.ok(painted.canvases >= TARGET_CHARTS.length, 'imkit must repaint every chart.');
  return { ...painted, x, y, selected };
}
