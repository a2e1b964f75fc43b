import { launch } from 'puppeteer-core';
import { WINDOW, type Driver } from './driver';

/** Starts a headless Firefox or Chromium. Playwright can only drive its own build of Firefox. */
export async function startPuppeteer(
  name: 'firefox' | 'chrome',
  executablePath: string,
): Promise<Driver> {
  // Chromium has no sandbox as root, which CI is.
  const args = name === 'chrome' && process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const browser = await launch({ browser: name, executablePath, args, defaultViewport: WINDOW });
  const page = await browser.newPage();
  return {
    open: async (url) => void (await page.goto(url)),
    evaluate: (expression) => page.evaluate(expression),
    move: ({ x, y }) => page.mouse.move(x, y),
    async press([first, ...rest]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    close: () => browser.close(),
  };
}
