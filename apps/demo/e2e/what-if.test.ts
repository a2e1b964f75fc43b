import { chromium, type Browser } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { startDemo, type Demo } from '../server/start';
import { Screen } from './screen';

let demo: Demo;
let browser: Browser;

beforeAll(async () => {
  [demo, browser] = await Promise.all([
    startDemo(0),
    chromium.launch({ executablePath: findBrowser() }),
  ]);
});

afterAll(async () => {
  await browser?.close();
  await demo?.close();
});

/** The units that the base plans to sell of a product, added up from the REST API's rows. */
async function unitsOf(where: object): Promise<number> {
  const response = await fetch(`${demo.url}cafes/datastore/branches/main/stores/sales/query`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ where, limit: 100 }),
  });
  const { rows } = await response.json();
  return rows.reduce((all, { units }) => all + units, 0);
}

/** The branch's revenue less the base's, from the two figures on its card. */
async function gain(screen: Screen): Promise<number> {
  const text = await screen.card('revenue').locator('dl').innerText();
  const [now, base] = text.match(/€[\d,]+/g).map((euros) => Number(euros.replace(/\D/g, '')));
  return now - base;
}

test('an edit on a new branch shows in both tabs, each under its own filters, as does its deletion', async () => {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
  });
  context.setDefaultTimeout(60_000);
  const complaints: string[] = [];
  context.on('weberror', (error) => complaints.push(error.error().message));
  context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  const first = new Screen(await context.newPage());
  await first.page.goto(`${demo.url}#what-if?branch=main`);
  await first.page.getByLabel('Name of a new branch').fill('dear-latte');
  await first.press('New branch');
  await first.page.waitForURL(/dear-latte/);

  const opened = context.waitForEvent('page');
  await first.page.getByRole('link', { name: 'a second tab' }).click();
  const second = new Screen(await opened);
  await second.click('cities', 'Paris');
  await expect.poll(() => second.chips()).toEqual([expect.stringContaining('Paris')]);

  // One euro more for each latte.
  const price = (screen: Screen) => screen.page.getByRole('spinbutton', { name: 'Latte price' });
  await price(first).fill('5.20');
  await price(first).press('Enter');
  const productName = 'Latte';
  await expect.poll(() => gain(first)).toBe(await unitsOf({ productName }));
  await expect.poll(() => gain(second)).toBe(await unitsOf({ productName, cityName: 'Paris' }));
  await expect.poll(() => price(second).inputValue()).toBe('5.20');
  expect(await second.violations()).toEqual([]);

  await second.press('Reset Latte price to 4.20');
  await expect.poll(() => gain(first)).toBe(0);
  expect(complaints).toEqual([]);

  first.page.once('dialog', (dialog) => dialog.accept());
  await first.press('Delete');
  await second.page.getByText('The branch “dear-latte” no longer exists').waitFor();
  expect(await second.page.getByLabel('Branch', { exact: true }).inputValue()).toBe('main');
  await expect.poll(() => price(second).inputValue()).toBe('4.20');
  expect(await second.chips()).toEqual([expect.stringContaining('Paris')]);
});
