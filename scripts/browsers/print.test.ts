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

/** Prints on A4, and returns the text of the pages, that of canvases included, without spaces. */
async function print(): Promise<string> {
  const input = await page.pdf({ format: 'A4' });
  const text = execFileSync('pdftotext', ['-raw', '-', '-'], { input, encoding: 'utf8' });
  // The form feed between two pages stays.
  return text.replace(/[ \n]/g, '');
}

const pivotRows = (text: string): number => text.match(/Store\d\d1,0002,000/g)?.length ?? 0;

test('a print has every visual, fitted to the paper, and leaves the page as it was', async () => {
  await page.goto(address);
  await page.locator('[data-visual=first] canvas').waitFor();
  await page.evaluate(`matchMedia('print').onchange = ({ matches }) => {
    if (matches) printedWidth = parseFloat(document.querySelector('canvas').style.width);
  }`);
  await expect(page.locator('[data-visual=lazy][data-paused]').count()).resolves.toBe(1);
  const text = await print();
  expect(text).toMatch(/^FilteredbychannelinWeb\./);
  // Each chart is on the page of its title, with the names of all its bars.
  expect(text).toMatch(/Firstbars[^\f]*(M\d\d){12}500,000Secondbars[^\f]*(M\d\d){12}Amountbyday/);
  expect(text).toMatch(/Zones[^\f]*1,320,0003,360,000/);
  expect(text).toMatch(/Lastbars[^\f]*SouthNorth/);
  expect(pivotRows(text)).toBe(60);
  expect(text).toMatch(/Pivotmonth(M\d\d){12}Total/);
  expect(text).toMatch(/OrdersThistableiscut.*1–20of720/);
  // 60 stores sold 7,000 each in the seventh month.
  expect(text).toContain('Lastfigure420,000');
  expect(text).not.toMatch(/Loading|Tryagain|Columns/);
  // Half of a page of 794 pixels, less the margins and the card's padding.
  expect(await page.evaluate('printedWidth')).toBeCloseTo(350, -2);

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
  const text = await print();
  expect(text).toContain('Lastfigure420,000');
  expect(pivotRows(text)).toBe(60);
  expect(text).toMatch(/Lastbars[^\f]*SouthNorth/);
});

test('a table whose card cannot grow says that it is cut', async () => {
  await page.goto(`${address}?fixed`);
  await page.evaluate('prepareToPrint()');
  const text = await print();
  expect(text.match(/notallofitsrows/g)).toHaveLength(2);
  expect(text).toMatch(/notallofitscolumns/);
  expect(pivotRows(text)).toBeGreaterThan(4);
});

test('a reference stays on its value when a chart is scaled to the paper, and not drawn again', async () => {
  await page.goto(address);
  await page.locator('[data-visual=first] [stroke-dasharray]').waitFor({ state: 'attached' });
  await page.emulateMedia({ media: 'print' });
  // The chart has no chance to draw between the resize and the second reading.
  const [before, after] = await page.locator('[data-visual=first] .imkit-marks').evaluate((plot) =>
    ['inset: 0', 'inset: 0 50% 0 0'].map((cssText) => {
      Object.assign(plot.style, { cssText });
      const { top, height } = plot.getBoundingClientRect();
      const line = plot.querySelector('[stroke-dasharray]')!.getBoundingClientRect();
      return { width: line.width, offset: line.y - (top + height / 2) };
    }),
  );
  await page.emulateMedia({ media: null });
  expect(after!.width).toBeCloseTo(before!.width / 2, 0);
  expect(after!.offset).toBeCloseTo(before!.offset / 2, 0);
});
