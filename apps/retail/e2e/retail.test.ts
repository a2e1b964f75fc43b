import { chromium, type Browser, type Page } from 'playwright';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { startRetail, type Retail } from '../server/start';
import type { Order } from '../src/order';

let retail: Retail;
let browser: Browser;
let orders: Order[];
let page: Page;
let errors: string[];

beforeAll(async () => {
  [retail, browser] = await Promise.all([
    startRetail(0),
    chromium.launch({ executablePath: findBrowser() }),
  ]);
  orders = await (await fetch(`${retail.url}api/orders`)).json();
});

afterAll(async () => {
  await browser?.close();
  await retail?.close();
});

beforeEach(async () => {
  page = await browser.newPage({
    viewport: { width: 1280, height: 1000 },
    reducedMotion: 'reduce',
  });
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

/** The four key figures of 2025, counted from the API's rows. */
function recount(where: Partial<Order> = {}): string[] {
  const kept = orders.filter(
    (order) =>
      order.date.startsWith('2025') &&
      Object.entries(where).every(([name, value]) => order[name] === value),
  );
  const amount = kept.reduce((total, order) => total + order.amount, 0);
  const cost = kept.reduce((total, order) => total + order.cost, 0);
  return [
    `€${amount.toLocaleString('en-US')}`,
    kept.length.toLocaleString('en-US'),
    `€${Math.round(amount / kept.length)}`,
    `${((100 * (amount - cost)) / amount).toFixed(1)}%`,
  ];
}

const figures = () => page.locator('.imkit-figure:visible').allTextContents();
const card = (id: string) => page.locator(`[data-visual="${id}"]`);
const channel = (name: string) =>
  card('channels').getByRole('button', { name: new RegExp(`^${name}`) });

test('filters outlive a visit to a product, a reload, and Back', async () => {
  const [inStore, chairs] = [{ channel: 'Store' }, { product: 'Lounge chair' }] as const;
  await page.goto(retail.url);
  await expect.poll(figures).toEqual(recount());
  await channel('Store').click();
  await expect.poll(figures).toEqual(recount(inStore));

  await card('products').scrollIntoViewIfNeeded();
  await card('products').getByText('Lounge chair').click();
  await expect.poll(figures).toEqual(recount({ ...inStore, ...chairs }));
  await expect.poll(() => page.url()).toMatch(/\/products\/Lounge%20chair\?filters=/);
  await page.reload();
  await expect.poll(figures).toEqual(recount({ ...inStore, ...chairs }));

  await page.goBack();
  await page.getByRole('heading', { name: 'Sales overview' }).scrollIntoViewIfNeeded();
  await expect.poll(figures).toEqual(recount(inStore));
  await expect.poll(() => channel('Store').getAttribute('aria-pressed')).toBe('true');
});

test('visuals show that they are loading, then a failure, and the figures after a retry', async () => {
  let fail!: () => void;
  const failed = new Promise<void>((resolve) => (fail = resolve));
  await page.route('**/api/orders', (route) => failed.then(() => route.fulfill({ status: 503 })), {
    times: 1,
  });
  await page.goto(retail.url);
  await expect.poll(() => page.locator('[aria-busy="true"]').count()).toBeGreaterThanOrEqual(6);
  expect(await figures()).toEqual([]);
  expect(await page.locator('main').textContent()).not.toContain('No data');

  fail();
  await expect.poll(() => card('channels').textContent()).toContain('status 503');
  await card('channels').getByRole('button', { name: 'Try again' }).click();
  await expect.poll(figures).toEqual(recount());
});
