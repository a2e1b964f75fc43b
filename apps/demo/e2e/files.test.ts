import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { strToU8, zipSync } from 'fflate';
import { chromium, type Browser, type Page, type Request } from 'playwright';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { startDemo, type Demo } from '../server/start';
import { Screen } from './screen';

const DATA = resolve(import.meta.dirname, '../node_modules/vega-datasets/data');
const SALES = 'region,amount\nNorth,10\nNorth,20\nSouth,5\nSouth,7\n';

let demo: Demo;
let browser: Browser;
let page: Page;
let screen: Screen;
let requests: Request[];
let errors: string[];

beforeAll(async () => {
  [demo, browser] = await Promise.all([
    startDemo(0),
    chromium.launch({ executablePath: findBrowser() }),
  ]);
});

beforeEach(async () => {
  page = await browser.newPage();
  screen = new Screen(page);
  [requests, errors] = [[], []];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (entry) => /error|warning/.test(entry.type()) && errors.push(entry.text()));
  await page.goto(`${demo.url}#file`);
  await page.getByText('Choose a file').waitFor();
  page.on('request', (request) => requests.push(request));
});

afterEach(async () => {
  // Only the page's own scripts and images are fetched, so no request can carry the file.
  const isAsset = (request: Request) =>
    request.method() === 'GET' && /^assets\/[\w.-]+$/.test(request.url().replace(demo.url, ''));
  const others = requests.filter((request) => !isAsset(request)).map((request) => request.url());
  await page.close();
  expect({ others, errors }).toEqual({ others: [], errors: [] });
});

afterAll(async () => {
  await browser?.close();
  await demo?.close();
});

const chooser = () => page.locator('input[type="file"]');
const choose = (name: string, content: string | Uint8Array) =>
  chooser().setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
const figures = () => screen.figures();
const expectFigures = (...expected: string[]) => expect.poll(figures).toEqual(expected);
const expectFocus = (text: RegExp) =>
  expect
    .poll(() => page.evaluate(() => document.activeElement?.closest('label, button')?.textContent))
    .toMatch(text);

function workbook(sheets: Record<string, string[]>) {
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {};
  let [listed, links] = ['', ''];
  for (const [name, cells] of Object.entries(sheets)) {
    const rows = cells.map(
      (text, i) =>
        `<row r="${i + 1}"><c r="A${i + 1}" t="inlineStr"><is><t>${text}</t></is></c></row>`,
    );
    parts[`xl/${name}.xml`] = strToU8(
      `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`,
    );
    listed += `<sheet name="${name}" r:id="${name}"/>`;
    links += `<Relationship Id="${name}" Type="${type}/worksheet" Target="${name}.xml"/>`;
  }
  return zipSync({
    ...parts,
    'xl/workbook.xml': strToU8(`<workbook xmlns:r="${type}"><sheets>${listed}</sheets></workbook>`),
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>${links}</Relationships>`),
  });
}

async function dropSales() {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'sales.csv'));
    return transfer;
  }, SALES);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

test('a file dropped on the flights opens too', async () => {
  await page.getByRole('link', { name: 'Flights' }).click();
  await expect.poll(figures).toContain('3,000,000');
  await dropSales();
  await expectFigures('4', '42');
  // The flights come from the server, so only a request that holds the file would be at fault.
  requests = requests.filter((request) => request.postData()?.includes('North'));
});

test('a dropped file becomes a dashboard, and another of the same name replaces it', async () => {
  await dropSales();
  await expectFigures('4', '42');
  await screen.click('file:bars:region', 'South');
  await expectFigures('2', '12');

  await choose('sales.csv', `${SALES}North,100\n`);
  await expectFigures('5', '142');
  expect(await screen.chips()).toEqual([]);
});

test('a real file gives the numbers of its rows, and fits a dark phone', async () => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const path = resolve(DATA, 'seattle-weather.csv');
  const days = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  const expected = (rows: string[][]) =>
    [
      rows.length,
      ...[1, 2, 3].map((i) => rows.reduce((sum, row) => sum + Number(row[i]), 0) / rows.length),
    ].map((number) => number.toLocaleString('en-US', { maximumFractionDigits: 2 }));
  await chooser().setInputFiles(path);
  await expectFigures(...expected(days));
  await screen.click('file:bars:weather', 'rain');
  await expectFigures(...expected(days.filter((day) => day[5] === 'rain')));
  await screen.showAll();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test('the keyboard alone opens a file and settles the order of its dates', async () => {
  await chooser().focus();
  const [dialog] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.keyboard.press('Space'),
  ]);
  const buffer = Buffer.from('day,amount\n03/04/2024,1\n03/05/2024,2\n03/06/2024,4\n');
  await dialog.setFiles({ name: 'days.csv', mimeType: 'text/csv', buffer });
  await page.getByText('days.csv, column “day”, line 2').waitFor();
  await expectFocus(/^day first/i);
  await page.keyboard.press('Tab');
  await expectFocus(/^month first/i);
  await page.keyboard.press('Enter');
  await expectFigures('3', '7');
  await (await screen.show('file:rows')).getByText('Mar 4, 2024').waitFor();
  await expectFocus(/Open another file/);
});

test('a workbook asks for a sheet, which can be changed', async () => {
  await choose(
    'book.xlsx',
    workbook({ Spring: ['sales', '1', '2'], Autumn: ['sales', '10', '20', '40'] }),
  );
  await screen.press(/^Autumn/);
  await expectFigures('3', '70');
  await screen.press('Change sheet');
  await screen.press(/^Spring/);
  await expectFigures('2', '3');
});

test('Parquet and Arrow open under the security policy', async () => {
  const flights = JSON.parse(readFileSync(resolve(DATA, 'flights-200k.json'), 'utf8'));
  const delay = flights.reduce((sum, flight) => sum + flight.delay, 0) / flights.length;
  await chooser().setInputFiles(resolve(DATA, 'flights-200k.arrow'));
  await expect
    .poll(async () => (await figures()).slice(0, 2))
    .toEqual(['200,000', String(+delay.toFixed(2))]);

  const path = join(tmpdir(), `imkit-${randomUUID()}.parquet`);
  onTestFinished(() => rmSync(path, { force: true }));
  const database = await DuckDBInstance.create();
  await (
    await database.connect()
  ).run(`COPY (SELECT range AS amount FROM range(101)) TO '${path}'`);
  database.closeSync();
  await chooser().setInputFiles(path);
  await expectFigures('101', '5,050');
});

test('markup in a file stays text under the security policy', async () => {
  const markup = '<img src=x>';
  await choose('odd.csv', SALES.replaceAll('North', markup).replace('region', markup));
  await expectFigures('4', '42');
  const bars = `file:bars:${markup}`;
  expect(await screen.tooltip(bars, markup)).toContain(markup);
  await screen.click(bars, markup);
  await expect.poll(() => screen.chips()).toEqual([`${markup} in ${markup}`]);
  await screen.showAll();
  expect(await page.locator('img[src="x"]').count()).toBe(0);
});

test.each([
  ['America/Los_Angeles', '2024-05-'],
  ['Asia/Tokyo', '202405'],
])('a viewer in %s sees the days of a file that writes %s15', async (timezoneId, month) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTimezoneOverride', { timezoneId });
  // Axis labels exist only on the canvas, so they are recorded as they are painted.
  const painted = await page.evaluateHandle(() => {
    const texts = new Set<string>();
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      texts.add(text);
      fillText.call(this, text, ...place);
    };
    return texts;
  });
  await choose('days.csv', `day,amount\n${month}15,1\n${month}16,2\n${month}17,4\n`);
  await expectFigures('3', '7');
  const trend = (await page.locator('[data-visual^="file:trend:"]').getAttribute('data-visual'))!;
  expect(await screen.tooltip(trend, 'May 15, 2024')).toMatch(/May 15, 2024.*1$/);
  const labels = await painted.evaluate((texts) => [...texts].join());
  expect(labels).toMatch(/May 15.*May 17/);
  expect(labels).not.toMatch(/May 1[48]/);
  await screen.click(trend, 'May 15, 2024');
  await expectFigures('1', '1');
  expect(await screen.chips()).toEqual([expect.stringMatching(/^Day .*May 15, 2024$/)]);
});

test('a faulty row is named by its line, and can be left out', async () => {
  await choose('sales.csv', SALES.replace('South,5', 'South,5,5'));
  expect(await page.locator('p[role="alert"]').textContent()).toMatch(/"sales.csv": line 4 /);
  await screen.press('Open without the faulty rows');
  await expectFigures('3', '37');
  await page.getByText('Left out: line 4').waitFor();
});

test('a cancelled or failed read leaves the open file as it is', async () => {
  await choose('sales.csv', SALES);
  await expectFigures('4', '42');
  const large = resolve(DATA, 'flights-3m.parquet');
  await chooser().setInputFiles(large);
  await page.waitForFunction(() => document.querySelector('progress')?.value);
  await page.keyboard.press('Enter');
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('sales.csv');

  await choose('cut.parquet', readFileSync(large).subarray(0, 5000));
  expect(await page.locator('p[role="alert"]').textContent()).toMatch(/cut short/);
  await expectFigures('4', '42');
});
