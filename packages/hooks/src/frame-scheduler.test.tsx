import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Backlog } from './backlog';
import { FrameScheduler } from './frame-scheduler';

let clock = 0;
let frames = [];

beforeEach(() => {
  frames = [];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  vi.stubGlobal('requestAnimationFrame', (callback) => frames.push(callback));
  vi.stubGlobal('cancelAnimationFrame', () => (frames = []));
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Cards, each given as its left edge and the milliseconds that it takes on a simulated clock. */
function setUp(cards) {
  const scheduler = new FrameScheduler();
  const drawn = [];
  const steps = Object.entries(cards).map(([name, [left, cost]]) => {
    const backlog = new Backlog();
    const box = { left, right: left + 100, top: 0, bottom: 100 };
    backlog.setElement({ getBoundingClientRect: () => box });
    const draw = () => {
      drawn.push(name);
      clock += cost;
    };
    return () => scheduler.schedule(backlog, draw);
  });
  async function frame(gap = 100) {
    clock += gap;
    frames.shift()?.();
    await vi.advanceTimersByTimeAsync(0);
    return drawn.splice(0);
  }
  return { scheduler, drawn, frame, step: () => steps.forEach((each) => each()) };
}

test('heavy cards take a frame each, nearest to the pointer first, and once for many steps', async () => {
  const { scheduler, step, frame } = setUp({ left: [0, 30], middle: [500, 30], right: [900, 30] });
  scheduler.setPointer({ clientX: 950, clientY: 50 });
  step();
  step();
  const order = [await frame(), await frame(), await frame(), await frame()];
  expect(order).toEqual([['right'], ['middle'], ['left'], []]);
});

test('cards that have proved light share one frame', async () => {
  const { step, frame } = setUp({ a: [0, 1], b: [200, 1], c: [400, 1] });
  step();
  while ((await frame()).length > 0);
  step();
  expect(await frame()).toEqual(['a', 'b', 'c']);
});

test('a card that does not fit a frame leaves the rest of it to lighter ones', async () => {
  const { step, frame } = setUp({ a: [0, 10], b: [200, 11], c: [400, 2], d: [600, 2] });
  step();
  while ((await frame()).length > 0);
  step();
  expect([await frame(), await frame()]).toEqual([['a', 'c', 'd'], ['b']]);
});

test('a far card gets turns while the steps keep coming, but fewer than a near one', async () => {
  const { step, frame } = setUp({ near: [0, 30], far: [1000, 30] });
  const turns = { near: 0, far: 0 };
  for (let i = 0; i < 30; i++) {
    step();
    for (const name of await frame()) turns[name]++;
  }
  expect(turns.far).toBeGreaterThan(2);
  expect(turns.near).toBeGreaterThan(turns.far);
});

test('a steady drag leaves most of the time free, and a pointer at rest leaves none', async () => {
  const { step, frame } = setUp({ a: [0, 20], b: [200, 20], c: [400, 20], d: [600, 20] });
  const start = clock;
  let busy = 0;
  for (let i = 0; i < 200; i++) {
    step();
    busy += 20 * (await frame(5)).length;
  }
  expect(busy / (clock - start)).toBeGreaterThan(0.2);
  expect(busy / (clock - start)).toBeLessThan(0.3);
  step();
  const drawn = [await frame(100), await frame(0), await frame(0), await frame(0)];
  expect(drawn.flat().sort()).toEqual(['a', 'b', 'c', 'd']);
});

test('a hidden page, which has no frames, still catches up', async () => {
  const { step, drawn } = setUp({ a: [0, 30], b: [200, 30] });
  step();
  await vi.runAllTimersAsync();
  expect(drawn).toEqual(['a', 'b']);
});

test('a visual outside any card is not postponed', () => {
  const backlog = new Backlog();
  expect(new FrameScheduler().schedule(backlog, vi.fn())).toBe(false);
  expect(backlog.isBehind()).toBe(false);
});
