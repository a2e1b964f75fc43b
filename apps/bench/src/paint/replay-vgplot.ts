import assert from 'node:assert/strict';
import type { Tab } from '../harness/tab';
import type { VgplotApi } from '../pages/vgplot';
import type { Oracle } from '../race/oracle';
import { DISTANCE_STEP, TARGET_CHARTS } from '../race/work';
import type { PaintTiming } from './frames';
import type { Step } from './gestures';

/** Makes the selections of imkit's steps with the mouse in vgplot, once its views are ready. */
export async function replayInVgplot(
  tab: Tab<VgplotApi>,
  oracle: Oracle,
  steps: readonly Step[],
): Promise<PaintTiming[]> {
  const { mouse } = tab.page;
  const settle = (): Promise<PaintTiming> => tab.call('idle').then(() => tab.call('painted'));
  async function moveTo(...mark: Parameters<VgplotApi['pointAt']>): Promise<void> {
    const { x, y } = await tab.call('pointAt', ...mark);
    await mouse.move(x, y);
  }

  const timings = [];
  for (const [i, { selected }] of steps.entries()) {
    if (selected.chart === 'origin') {
      await moveTo('origin', selected.origin);
      await settle();
      await tab.call('beginStep');
      await mouse.down();
      await mouse.up();
    } else {
      if (i === 0) {
        await moveTo('distance', selected.range[0]);
        await settle();
        await mouse.down();
      }
      await tab.call('beginStep');
      await moveTo('distance', selected.range[1] - DISTANCE_STEP);
    }
    const timing = await settle();
    assert.equal(timing.canvases, TARGET_CHARTS.length, 'vgplot must redraw every other chart.');
    oracle.check('vgplot', await tab.call('shown'), selected);
    timings.push(timing);
  }
  if (steps[0]?.selected.chart === 'distance') await mouse.up();
  await mouse.move(0, 0);
  await tab.call('clear');
  await settle();
  return timings;
}
