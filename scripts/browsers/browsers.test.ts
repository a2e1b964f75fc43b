import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findBrowser } from '../find-browser.mjs';
import { freePort, LOOPBACK } from '../services/free-port';
import { sourceAliases } from '../source-aliases';
import { DashboardPage } from './dashboard-page';
import type { Driver } from './driver';
import { startPuppeteer } from './puppeteer';
import { startWebKit } from './webkit';

let address: string;

beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'imkit-browsers-'));
  const config = {
    root: join(import.meta.dirname, 'page'),
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { outDir, minify: false, reportCompressedSize: false },
    preview: { host: LOOPBACK, port: await freePort() },
  } as const;
  await build(config);
  const server = await preview(config);
  address = server.resolvedUrls!.local[0]!;
  return () => server.close().finally(() => rmSync(outDir, { recursive: true }));
});

describe.each([
  ['Firefox', () => startPuppeteer('firefox', '/usr/bin/firefox-esr')],
  ['WebKit', startWebKit],
  ['Chromium', () => startPuppeteer('chrome', findBrowser())],
])('in %s', (_, start) => {
  let driver: Driver | undefined;
  beforeAll(async () => void (driver = await start()));
  afterAll(() => driver?.close());

  test.each([
    ['a plain page', '', 1, false],
    ['a zoomed right-to-left shadow root', '?shadow&zoom=0.8&dir=rtl', 0.8, true],
  ])('the dashboard works in %s', async (_, search, zoom, isMirrored) => {
    await driver!.open(address + search);
    const page = new DashboardPage(driver!, zoom);
    // Each row's amount is a power of two, so a total tells exactly which rows are left.
    const expectTotal = (total: number): Promise<void> =>
      expect.poll(() => page.texts('[data-visual=total] dd')).toEqual([String(total)]);
    const fromStart = (fraction: number): number => (isMirrored ? 1 - fraction : fraction);
    await expectTotal(123);

    // ECharts finds the slice. Paris has the right half and a little more.
    await page.pointIn('[data-visual=pie] canvas');
    const slice = await page.pointIn('[data-visual=pie] .imkit-marks', 0.54, 0.33);
    await driver!.move(slice);
    await expect.poll(() => page.texts('.imkit-tooltip strong')).toEqual(['Paris']);

    // The second bar is Lyon's.
    await page.pointIn('[data-visual=bars] canvas');
    await page.click('[data-visual=bars] .imkit-marks', fromStart(0.62));
    await expectTotal(8 + 16 + 32);
    await expect.poll(() => page.texts('.imkit-tooltip strong')).toEqual(['Lyon']);
    expect(await page.texts('.imkit-summary')).toEqual(['Lyon']);

    // The filter bar turns the filter around, and then removes it.
    await page.click('button.imkit-operation');
    await expectTotal(1 + 2 + 64);
    await page.click('.imkit-name');
    await expectTotal(123);

    // A brush over the middle two of four buckets, which run from left to right on any page.
    const track = '[data-visual=sizes] .imkit-track';
    await driver!.press([
      await page.pointIn(track, 0.3),
      await page.pointIn(track, 0.5),
      await page.pointIn(track, 0.7),
    ]);
    await expectTotal(2 + 8 + 16);
    await page.click('.imkit-name');
    await expectTotal(123);

    await page.click('.imkit-picker > button');
    const day = (date: number): string => `.imkit-day[aria-label*="May ${date}, 2024"]`;
    await page.pointIn(day(8));
    const corner = await page.pointIn('.imkit-picker > button', fromStart(0), 1);
    const panel = await page.pointIn('.imkit-picker .imkit-panel', fromStart(0), 0);
    expect(Math.hypot(panel.x - corner.x, panel.y - corner.y)).toBeLessThan(8);
    await page.click(day(8));
    await page.click(day(13));
    await expectTotal(2 + 64 + 8);
  });
});
