import { chromium, type Browser, type BrowserContextOptions } from 'playwright';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { startDemo, type Demo } from '../server/start';
import { openOracle, type Oracle } from './oracle';
import { Screen } from './screen';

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
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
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

test('a click and a brush filter the other visuals, and chips take them back', async () => {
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
  await screen.click('origin', 'TX');
  await expectMarks(screen, 'origin', oracle.marks('city', "state = 'TX'"));
  await screen.click('origin', 'Houston');
  const houston = "state = 'TX' AND city = 'Houston'";
  await expectMarks(screen, 'origin', oracle.marks('airport', houston));

  await screen.drag('departures', 'May 10, 2001', 'May 20, 2001');
  await screen.page.mouse.up();
  const days = `${houston} AND date::DATE BETWEEN '2001-05-10' AND '2001-05-20'`;
  await expectMarks(
    screen,
    'departures',
    oracle.marks("strftime(date, '%b %-d, %Y')", days, 'min(date)'),
  );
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

  await shared.card('origin').getByRole('button', { name: 'All' }).click();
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
  await screen.card('delays').locator('.imkit-brush').waitFor();
  await page.getByLabel('Modern').check();
  await screen.press('Delay (min) between 15 – 60');
  // Escape from inside the panel returns to its card, so Enter opens it again.
  for (const key of ['Tab', 'Escape', 'Enter']) await page.keyboard.press(key);
  await screen.press('Remove');
  await expectTotals(screen, TO_OHARE);
});
