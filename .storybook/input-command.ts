import type {} from '@vitest/browser-playwright';
import type { BrowserCommand } from 'vitest/node';
import type { Step } from './pointer';

const TOUCH = { down: 'touchStart', move: 'touchMove', up: 'touchEnd' } as const;

/** Plays a story's steps on the browser's own mouse, touch screen and keyboard. It runs in Node. */
export const playInput: BrowserCommand<[steps: readonly Step[]]> = async (context, steps) => {
  const { page } = context;
  const frame = await context.frame();
  // The story is in a frame, which the runner may have scaled to fit its page.
  const box = (await (await frame.frameElement()).boundingBox())!;
  const scale = box.width / (await frame.evaluate(() => innerWidth));
  const hasTouch = steps.some((step) => 'touch' in step && step.touch);
  const screen = hasTouch ? await page.context().newCDPSession(page) : undefined;
  for (const step of steps) {
    if ('key' in step) {
      await page.keyboard[step.type](step.key);
      continue;
    }
    const point = { x: box.x + step.clientX * scale, y: box.y + step.clientY * scale };
    if (screen) {
      const touchPoints = step.type === 'up' ? [] : [point];
      await screen.send('Input.dispatchTouchEvent', { type: TOUCH[step.type], touchPoints });
    } else if (step.type === 'move') await page.mouse.move(point.x, point.y);
    else await page.mouse[step.type]();
  }
  await screen?.detach();
};
