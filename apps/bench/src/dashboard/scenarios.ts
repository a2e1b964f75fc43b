import { setTimeout as sleep } from 'node:timers/promises';
import type { Checker, Selection } from './checker';
import type { Sample } from './measures';
import { Mouse, type Point } from './mouse';
import type { Visit } from './visit';

/** Acts on a page that has just opened. Each round clicks another bar. */
export type Scenario = (visit: Visit, checker: Checker, round: number) => Promise<Sample>;

/** From entering a chart to pressing the button, and from pressing it to releasing it. */
const APPROACH_MS = 300;
const PRESS_MS = 60;
/** A drag takes a second, and passes a bucket at each step. */
const STEP_MS = 50;
const STEPS = 20;
const SLOW_STEPS = 5;
const FIRST_BUCKET = 2;

/** Crosses the window from corner to corner in half a second, and ends outside every chart. */
export const cross: Scenario = async (visit) => {
  const mouse = new Mouse(visit.tab.session);
  const path = Array.from({ length: 31 }, (_, i) => ({ x: 1435 - 47.7 * i, y: 5 + 46 * i }));
  const { requests } = await visit.measure('cross', () => mouse.sweep(path, 16));
  return { crossRequests: requests };
};

/** Rests the pointer on the histogram until its tiles are ready. */
export const enter: Scenario = async (visit) => {
  const { host, workload, tab } = visit;
  const start = (await bucketsOf(visit))[FIRST_BUCKET]!;
  const outcome = await visit.measure('enter', () => new Mouse(tab.session).move(start));
  const sample = { enterMainThread: outcome.mainThread };
  if (!workload.mergedSql) return sample;
  const mergedSql = [];
  for (let i = 0; i < 3; i++) mergedSql.push(await host.time(workload.mergedSql));
  const enterTime = outcome.lastWork - outcome.firstMove;
  return { ...sample, enterRequests: outcome.requests, enterTime, mergedSql };
};

/** Clicks a bar soon after entering its chart. */
export const click: Scenario = async (visit, checker, round) => {
  const { id, column } = visit.workload.clicked;
  const mouse = new Mouse(visit.tab.session);
  const marks = await visit.tab.call('marks', id);
  const mark = marks[round % marks.length]!;
  await visit.settle(1);
  const { requests, lastPaint, release } = await visit.measure('click', async () => {
    void mouse.move(mark);
    await sleep(APPROACH_MS - PRESS_MS);
    void mouse.down();
    await sleep(PRESS_MS);
    await mouse.up();
  });
  const member = mark.name.split(':')[0]!.replaceAll("'", "''");
  await checker.check(visit, { sender: id, where: `${column} = '${member}'` });
  return { clickRequests: requests, clickTime: lastPaint - release };
};

/** Begins a drag soon after entering the histogram. */
export const early: Scenario = async (visit, checker) => {
  const mouse = new Mouse(visit.tab.session);
  const [start, ...path] = (await bucketsOf(visit)).slice(FIRST_BUCKET, FIRST_BUCKET + STEPS + 1);
  const { requests, lastPaint, release } = await visit.measure('early', async () => {
    void mouse.move(start!);
    await sleep(APPROACH_MS);
    void mouse.down();
    await mouse.sweep(path, STEP_MS);
    await sleep(STEP_MS);
    await mouse.up();
  });
  await checker.check(visit, brushOver(visit, STEPS));
  return { earlyRequests: requests, earlyLag: Math.max(0, lastPaint - release) };
};

/** Enters the histogram, and drags once its tiles are ready: first steadily, then with rests. */
export const drag: Scenario = async (visit, checker, round) => {
  const entering = await enter(visit, checker, round);
  const mouse = new Mouse(visit.tab.session);
  const [start, ...path] = (await bucketsOf(visit)).slice(FIRST_BUCKET);
  await mouse.move(start!);
  await mouse.down();
  // A step waits until the page has taken the last, so that the browser merges none of them.
  const steady = await visit.measure('drag', async () => {
    for (const point of path.slice(0, STEPS))
      await Promise.all([mouse.move(point), sleep(STEP_MS)]);
  });
  const slow = await visit.measure('slow-drag', async () => {
    for (const point of path.slice(STEPS, STEPS + SLOW_STEPS)) {
      await mouse.move(point);
      await visit.settle(2);
    }
  });
  // The button is still down, since a pointer at rest must already have exact numbers.
  await checker.check(visit, brushOver(visit, STEPS + SLOW_STEPS));
  return {
    ...entering,
    dragRequests: steady.requests,
    dragMainThread: steady.mainThread / STEPS,
    dragScript: steady.script / STEPS,
    dragLongestTask: steady.longestTask,
    dragFrame: steady.moves.map(({ delay }) => delay),
    dragLateBrush: steady.moves.filter(({ hasFollowed }) => !hasFollowed).length,
    dragRedraws: steady.redraws / STEPS,
    dragLag: steady.lastPaint - steady.lastMove,
    slowMainThread: slow.mainThread / SLOW_STEPS,
    slowRedraws: slow.redraws / SLOW_STEPS,
  };
};

/** The middle of each bucket of the histogram. */
async function bucketsOf({ tab, workload }: Visit): Promise<Point[]> {
  const { id, buckets } = workload.brushed;
  const track = tab.page.locator(`[data-visual="${id}"] .imkit-track`);
  const { x, y, width, height } = (await track.boundingBox())!;
  return Array.from({ length: buckets }, (_, i) => ({
    x: x + ((i + 0.5) * width) / buckets,
    y: y + height / 2,
  }));
}

function brushOver({ workload }: Visit, steps: number): Selection {
  const { id, column, step } = workload.brushed;
  const [from, to] = [FIRST_BUCKET * step, (FIRST_BUCKET + steps + 1) * step];
  return { sender: id, where: `${column} >= ${from} AND ${column} < ${to}` };
}
