import { once } from 'node:events';
import { chosenBuilds, forkOn, nextMessage, type Build } from '../harness/builds';
import type { Comparison, Report, Target } from '../harness/report';
import { sizeSetting } from '../harness/settings';
import { median } from '../harness/timing';
import type { LoadOutcome } from '../load/simulate';

const USERS = sizeSetting('USERS', 50, 500);
const SECONDS = sizeSetting('DURATION', 60, 600);

/**
 * Simulates many users who cross-filter against one server on loopback, and verifies every result.
 * The release runs the same workload first, with its own client and server.
 */
export async function run(): Promise<Report> {
  const outcomes: Partial<Record<Build['name'], LoadOutcome>> = {};
  for (const build of chosenBuilds()) outcomes[build.name] = await simulateOn(build);

  const clicksOf = (...kinds: (keyof LoadOutcome['clicks'])[]): Comparison => ({
    release: kinds.flatMap((kind) => outcomes.release?.clicks[kind] ?? []),
    current: kinds.flatMap((kind) => outcomes.current?.clicks[kind] ?? []),
  });
  const all = clicksOf('direct', 'tiled');
  const { release, current } = outcomes;
  const value = median(all.release) / median(all.current);
  return {
    title: `${USERS} users for ${SECONDS} s on one server`,
    timings: {},
    comparisons: {
      'A click (ms)': all,
      'A click, with tiles off (ms)': clicksOf('direct'),
      'A click, with tiles on (ms)': clicksOf('tiled'),
    },
    targets: [
      ...(release && current
        ? [{ name: 'Median click: release / current', value, atLeast: 4 }]
        : []),
      ...(current ? targetsOf(current) : []),
    ],
    figures: release
      ? { "The release's charts that were wrong or failed": release.wrong + release.failed }
      : {},
  };
}

async function simulateOn(build: Build): Promise<LoadOutcome> {
  const script = new URL('../load/simulate.ts', import.meta.url);
  const users = forkOn(build, script, [build.root, String(USERS), String(SECONDS)]);
  const outcome = await nextMessage<LoadOutcome>(users);
  users.disconnect();
  await once(users, 'exit');
  return outcome;
}

function targetsOf({ statuses, checked, wrong, failed, memory }: LoadOutcome): Target[] {
  const quarters = [0, 1, 2, 3].map((i) =>
    median(memory.slice((memory.length * i) / 4, (memory.length * (i + 1)) / 4)),
  );
  const megabytes = quarters.map((bytes) => Math.round(bytes / 1e6)).join(', ');
  return [
    { name: `Wrong answers, of ${checked} charts`, value: wrong, atMost: 0 },
    { name: 'Charts with an error', value: failed, atMost: 0 },
    {
      name: `5xx, of ${statuses.length} responses`,
      value: statuses.filter((status) => status >= 500).length,
      atMost: 0,
    },
    {
      name: `Server memory, last quarter / second (${megabytes} MB)`,
      value: quarters[3]! / quarters[1]!,
      atMost: 1.1,
    },
  ];
}
