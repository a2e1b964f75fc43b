import { chromium, type Browser, type BrowserContextOptions } from 'playwright';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { startDemo, type Demo } from '../server/start';
import { openOracle, type Oracle } from './oracle';
import { Screen } from './screen';

// A busy machine takes many times as long over the scans of twenty visuals.
vi.setConfig({ testTimeout: 300_000 });

let demo: Demo;
let oracle: Oracle;
let browser: Browser;
const complaints: string[] = [];

beforeAll(async () => {
  demo = await startDemo(0);
  oracle = await openOracle();
  browser = await chromium.launch({ executablePath: findBrowser() });
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  // The page has a strict content security policy, whose violations are logged as errors too.
  expect(complaints.splice(0)).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  await demo?.close();
  oracle?.close();
});

async function open(url = demo.url, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
    ...options,
  });
  page.setDefaultTimeout(90_000);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  await page.goto(url);
  const screen = new Screen(page);
  await screen.settled();
  return screen;
}

async function expectTotals(screen: Screen, where: string) {
  await expect.poll(() => screen.totals()).toEqual(await oracle.totals(where));
}

async function expectMarks(screen: Screen, id: string, expected: Promise<string[]>) {
  const names = async () => (await screen.marks(id)).map(({ name }) => name);
  await expect.poll(names).toEqual(await expected);
}

const OHARE = "Chicago O'Hare International";
const TO_OHARE = "destination = 'ORD'";

test('a click and a brush filter the other visuals, and chips remove them', async () => {
  const screen = await open();
  await expectTotals(screen, 'true');

  await screen.click('destination', OHARE);
  await expectTotals(screen, TO_OHARE);
  await expectMarks(screen, 'origin', oracle.marks('state', TO_OHARE));

  const range = 'distance >= 500 AND distance < 1000';
  await screen.drag('distances', '500 – 600', '900 – 1,000');
  await expectTotals(screen, `${TO_OHARE} AND ${range}`);
  await screen.page.mouse.up();
  expect(await screen.chips()).toEqual([
    `Destination in ${OHARE}`,
    'Distance (mi) between 500 – 1,000',
  ]);
  await expectMarks(screen, 'destination', oracle.marks('arrival', range));
  const [onTime] = await oracle.totals(`${TO_OHARE} AND ${range} AND delay BETWEEN 0 AND 4`);
  expect(await screen.tooltip('delays', '0 – 5')).toBe(`0 – 5Flights ${onTime}`);

  await screen.press(/^Destination in: switch/);
  await expectTotals(screen, `NOT ${TO_OHARE} AND ${range}`);
  await screen.press('Remove the filter on Destination');
  await expectTotals(screen, range);
  await screen.press('Undo');
  await screen.press('Undo');
  await screen.press('Undo');
  await expectTotals(screen, TO_OHARE);
  await screen.press('Redo');
  await expectTotals(screen, `${TO_OHARE} AND ${range}`);
  await screen.press('Remove all');
  await expectTotals(screen, 'true');
});

test('places and times drill, and a link restores both in another time zone', async () => {
  const screen = await open(demo.url, {
    timezoneId: 'America/Los_Angeles',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await screen.click('states', 'TX');
  await expectMarks(screen, 'origin', oracle.marks('city', "state = 'TX'"));
  await expectMarks(screen, 'airports', oracle.marks('airport', "state = 'TX'", 'label'));
  await screen.click('origin', 'Houston');
  const houston = "state = 'TX' AND city = 'Houston'";
  await expectMarks(screen, 'origin', oracle.marks('airport', houston));

  await screen.drag('departures', 'May 10, 2001', 'May 20, 2001');
  await screen.page.mouse.up();
  // The first days' averages reach back before the selected range.
  const averaged = oracle.texts(`
    SELECT format('{}: Flights {:,}, Moving average {:,}', strftime(day, '%b %-d, %Y'), n, mean)
    FROM (SELECT date::DATE AS day, count(*) AS n,
            round(sum(count(*)) OVER (ORDER BY day RANGE INTERVAL 6 DAYS PRECEDING) / 7)::INT AS mean
          FROM flights WHERE ${houston} GROUP BY day)
    WHERE day BETWEEN '2001-05-10' AND '2001-05-20' ORDER BY day`);
  await expectMarks(screen, 'departures', averaged);
  await screen.click('departures', 'May 15, 2001');
  const day = `${houston} AND date::DATE = '2001-05-15'`;
  const hours = oracle.marks("strftime(date, '%b %-d, %Y, %-I:00 %p')", day, 'min(date)');
  await expectMarks(screen, 'departures', hours);

  await screen.press('Copy link');
  const link = await screen.page.evaluate(() => navigator.clipboard.readText());
  const shared = await open(link, { timezoneId: 'Asia/Tokyo' });
  for (const each of [screen, shared]) {
    await expectTotals(each, day);
    expect(await each.chips()).toEqual(['State in TX', 'City in Houston', 'Date in May 15, 2001']);
  }
  await expectMarks(shared, 'departures', hours);

  await (await shared.show('origin')).getByRole('button', { name: 'All' }).click();
  await expectTotals(shared, "date::DATE = '2001-05-15'");
  await shared.page.goBack();
  await expectTotals(shared, day);
});

test('filters made by touch survive a reload, and the modern skin removes one', async () => {
  const screen = await open(demo.url, { hasTouch: true });
  const { page } = screen;
  const [from, to] = [
    await screen.find('delays', '15 – 20'),
    await screen.find('delays', '55 – 60'),
  ];
  const input = await page.context().newCDPSession(page);
  await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  for (const x of [(from.x + to.x) / 2, to.x]) {
    await input.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ ...to, x }],
    });
  }
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  const late = 'delay >= 15 AND delay < 60';
  await expectTotals(screen, late);
  const { x, y } = await screen.find('destination', OHARE);
  await page.touchscreen.tap(x, y);
  await expectTotals(screen, `${late} AND ${TO_OHARE}`);

  await page.reload();
  await expectTotals(screen, `${late} AND ${TO_OHARE}`);
  await (await screen.show('delays')).locator('.imkit-brush').waitFor();
  await screen.choose('Modern');
  await screen.press('Delay (min) between 15 – 60');
  // Escape from inside the panel returns to its card, so Enter opens it again.
  for (const key of ['Tab', 'Escape', 'Enter']) await page.keyboard.press(key);
  await screen.press('Remove');
  await expectTotals(screen, TO_OHARE);
});

test('growth, shares and the rows behind a mark follow the controls', async () => {
  const screen = await open();
  const { page } = screen;
  const count = (from: string, to: string) =>
    `count(*) FILTER (date::DATE BETWEEN '2001-${from}' AND '2001-${to}')`;
  const change = (now: string, before: string) =>
    `format('{:+.1f}%', 100 * (${now} / ${before} - 1))`;
  const [q1, q2] = [count('01-01', '03-31'), count('04-01', '06-30')];
  const share = (quarter: string, where: string) =>
    `format('{:.1f}%', 100 * ${quarter} / (SELECT ${quarter} FROM flights WHERE ${where}))`;
  const pivotRow = (name: string, where: string, parent: string) =>
    oracle.texts(`SELECT '${name}',
      format('{:,}', ${q1}), '', ${share(q1, 'true')}, ${share(q1, parent)},
      format('{:,}', ${q2}), ${change(q2, q1)}, ${share(q2, 'true')}, ${share(q2, parent)}
      FROM flights WHERE ${where}`);
  expect((await screen.cells('pivot', 3)).slice(0, 9)).toEqual(
    await pivotRow('CA', "state = 'CA'", 'true'),
  );
  expect((await screen.cells('pivot', 4)).slice(0, 9)).toEqual(
    await pivotRow('Los Angeles', "city = 'Los Angeles'", "state = 'CA'"),
  );
  expect(
    await (await screen.show('flights')).getByRole('img').getAttribute('aria-label'),
  ).toContain('Jun 30');

  await (await screen.show('cities')).getByText('Chicago', { exact: true }).click();
  await (await screen.show('search')).locator('input').fill('new york');
  await screen.press('Dates: All time');
  await page.getByRole('grid', { name: /June 2001/ }).waitFor();
  await screen.press('Previous month');
  const route = "city = 'Chicago' AND arrivalCity ILIKE '%new york%'";
  const inMay = `${route} AND month(date) = 5`;
  await expectTotals(screen, inMay);
  const before = count('04-03', '05-03');
  const expected = await oracle.texts(`SELECT
    ${change(count('05-01', '05-31'), before)} || format(' vs {:,}', ${before}),
    ${change(count('06-03', '06-30'), count('05-06', '06-02'))}
    FROM flights WHERE ${route}`);
  const shown = page.locator(
    '[data-visual="flights"] .imkit-change, [data-visual="growth"] .imkit-figure',
  );
  await expect.poll(() => shown.allTextContents()).toEqual(expected);

  await screen.click('week', 'Fri · 18');
  const cell = `${inMay} AND isodow(date) = 5 AND hour(date) = 18`;
  await expectTotals(screen, cell);
  await screen.choose('Behind the heat map');
  const [rows] = await oracle.texts(`SELECT count(*) FROM flights WHERE ${cell} AND delay > 15`);
  await (await screen.show('rows')).getByText(`${rows} rows`).waitFor();
  expect(await screen.cells('rows', 2)).toEqual(
    await oracle.texts(`SELECT strftime(date, '%b %-d, %Y, %-I:%M %p'), city, state, arrivalCity,
      distance, delay FROM flights WHERE ${cell} ORDER BY delay DESC, date LIMIT 1`),
  );
});

test('after a hover, a drag requests only detail rows, and does not wait for them', async () => {
  // Every visual is in the viewport, so none is paused for being off screen.
  const screen = await open(demo.url, { viewport: { width: 1440, height: 3000 } });
  const { page } = screen;
  const [from, to] = [
    await screen.find('distances', '500 – 600'),
    await screen.find('distances', '900 – 1,000'),
  ];
  expect(await page.locator('[data-paused]').count()).toBe(0);
  await screen.waitForRequestsAfter(() => page.mouse.move(from.x, from.y));

  // From here on, no request is answered.
  const asked: string[] = [];
  await page.route('**/api', (route) => void asked.push(route.request().postData()!));
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  await expectTotals(screen, 'distance >= 500 AND distance < 1000');
  const busy = page.locator('[aria-busy="true"]');
  await expect
    .poll(() => busy.evaluateAll((all) => all.map(({ dataset }) => dataset.visual)))
    .toEqual(['rows']);
  await expect.poll(() => asked).toEqual([expect.stringContaining('"raw":true')]);
});

test('the theme follows the system until it is chosen, and both pass axe', async () => {
  const screen = await open(demo.url, { colorScheme: 'dark' });
  const { page } = screen;
  const background = () =>
    page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  expect(await background()).toBe('rgb(14, 16, 21)');
  expect(await screen.violations()).toEqual([]);

  await screen.click('origin', 'TX');
  await screen.choose('Light');
  await page.setViewportSize({ width: 390, height: 800 });
  expect(await background()).toBe('rgb(246, 247, 250)');
  expect(await screen.violations()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);

  await page.getByRole('link', { name: 'Your file' }).click();
  await page.getByText('Choose a file').waitFor();
  await page.getByRole('link', { name: 'Flights' }).click();
  await expectTotals(screen, "state = 'TX'");
});
