import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { build, preview } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { findBrowser } from '../find-browser.mjs';
import { freePort, LOOPBACK } from '../services/free-port';
import { sourceAliases } from '../source-aliases';

let address: string;
let page: Page;

beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'imkit-print-'));
  const root = join(import.meta.dirname, 'page');
  const rolldownOptions = { input: join(root, 'print.html') };
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { outDir, minify: false, reportCompressedSize: false, rolldownOptions },
    preview: { host: LOOPBACK, port: await freePort() },
  } as const;
  await build(config);
  const server = await preview(config);
  address = `${server.resolvedUrls!.local[0]!}print.html`;
  const browser = await chromium.launch({ executablePath: findBrowser() });
  page = await browser.newPage({ viewport: { width: 1920, height: 600 } });
  return () =>
    Promise.all([browser.close(), server.close()]).finally(() =>
      rmSync(outDir, { recursive: true }),
    );
});

/** Prints on A4, and returns the PDF's text and the width and page of each of its pictures. */
async function print(): Promise<{ text: string; pictures: { page: number; width: number }[] }> {
  const input = await page.pdf({ format: 'A4' });
  const run = (tool: string, ...args: string[]): string =>
    execFileSync(tool, args, { input, encoding: 'utf8' });
  const pictures = run('pdfimages', '-list', '-')
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , type]) => type === 'image')
    .map(([page, , , width]) => ({ page: Number(page), width: Number(width) }));
  return { text: run('pdftotext', '-layout', '-', '-'), pictures };
}

const pivotRows = (text: string): number => text.match(/Store \d\d +1,000 +2,000/g)?.length ?? 0;

test('a print has every visual, fitted to the paper, and leaves the page as it was', async () => {
  await page.goto(address);
  await page.locator('[data-visual=first] canvas').waitFor();
  await expect(page.locator('[data-visual=lazy][data-paused]').count()).resolves.toBe(1);
  const { text, pictures } = await print();
  expect(text).toMatch(/^\s*Filtered by channel in Web\./);
  expect(pivotRows(text)).toBe(60);
  expect(text).toMatch(/Orders\s+This table is cut[^]*1–20 of 720/);
  // 60 stores sold 7,000 each in the seventh month.
  expect(text).toMatch(/Last figure\s+420,000/);
  expect(text).not.toMatch(/Loading|Try again|Columns/);
  // Five charts and a map, each once, at three pixels to one in half of a page of 794.
  expect(pictures).toHaveLength(6);
  for (const { width } of pictures) expect(width / 3).toBeCloseTo(350, -2);

  const leftovers = '.imkit-statement, .imkit-printed, [data-printing]';
  await expect.poll(() => page.locator(leftovers).count()).toBe(0);
  const canvas = page.locator('[data-visual=first] canvas');
  await expect.poll(async () => (await canvas.boundingBox())?.width).toBeGreaterThan(900);
});

test('prepareToPrint waits for a slow source, and names the visual that fails', async () => {
  await page.goto(`${address}?slow&scrolling`);
  expect(await page.evaluate('prepareToPrint({ timeout: 0 })')).toMatchObject({ isReady: false });
  const outcome = await page.evaluate('prepareToPrint()');
  expect(outcome).toEqual({ isReady: true, failed: ['broken'], loading: [] });
  const { text, pictures } = await print();
  expect(text).toMatch(/Last figure\s+420,000/);
  expect(pivotRows(text)).toBe(60);
  expect(pictures).toHaveLength(6);
});

test('a table whose card cannot grow says that it is cut', async () => {
  await page.goto(`${address}?fixed`);
  await page.evaluate('prepareToPrint()');
  const { text } = await print();
  expect(text.match(/not all of its rows/g)).toHaveLength(2);
  expect(text).toMatch(/not all of its columns/);
  expect(pivotRows(text)).toBeGreaterThan(4);
});
