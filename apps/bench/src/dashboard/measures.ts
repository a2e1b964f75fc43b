import type { BuildName } from '../harness/builds';
import type { Comparison, Target } from '../harness/report';
import { median, percentile } from '../harness/timing';

const LABELS = {
  openRequests: 'Opening: requests',
  openTime: 'Opening: ms until all are drawn',
  crossRequests: 'Crossing charts: requests',
  enterRequests: 'Entering: requests',
  enterTime: 'Entering: ms until tiles are ready',
  mergedSql: 'Entering: ms of the hand-merged SQL',
  enterMainThread: 'Entering: ms of main thread',
  clickRequests: 'Early click: requests',
  clickTime: 'Early click: ms until all are current',
  earlyRequests: 'Early drag: requests',
  earlyLag: 'Early drag: ms behind at release',
  dragRequests: 'Drag: requests',
  dragMainThread: 'Drag: ms of main thread a step',
  dragScript: 'Drag: ms of script a step',
  dragLongestTask: 'Drag: longest task, if over 50 ms',
  dragFrame: 'Drag: ms from a move to the next frame',
  dragLateBrush: 'Drag: moves that the brush missed in that frame',
  dragRedraws: 'Drag: visuals redrawn a step',
  dragLag: 'Drag: ms from rest until all are current',
  slowMainThread: 'Drag that rests at each step: ms of main thread a step',
  slowRedraws: 'Drag that rests at each step: visuals redrawn a step',
  usersScans: '20 users: scans run',
  usersDistinct: '20 users: distinct scans',
  usersAlone: '20 users: scans run for one user alone',
  usersErrors: '20 users: answers with an error',
  usersTime: '20 users: ms until all are answered',
};

type Measure = keyof typeof LABELS;

/** What a scenario measured once, or more than once. */
export type Sample = { readonly [Name in Measure]?: number | readonly number[] };

/** A workload's samples from both builds. */
export type Samples = Readonly<Record<BuildName, Sample[]>>;

/** The samples of each measure that was taken, by its label. */
export function comparisonsOf(samples: Samples, prefix: string): Record<string, Comparison> {
  const entries = (Object.keys(LABELS) as Measure[])
    .map((measure) => {
      const release = valuesOf(samples.release, measure);
      const current = valuesOf(samples.current, measure);
      return [`${prefix}${LABELS[measure]}`, { release, current }] as const;
    })
    .filter(([, { release, current }]) => release.length + current.length > 0);
  return Object.fromEntries(entries);
}

/** The demo's targets. One is left out if its scenario, or a build that it needs, was not run. */
export function targetsOf({ release, current }: Samples): Target[] {
  const typical = (measure: Measure): number => median(valuesOf(current, measure));
  const speedUp = (measure: Measure): number =>
    median(valuesOf(release, measure)) / typical(measure);
  const worst = (measure: Measure, atMost: number): Target => ({
    name: `${LABELS[measure]}, worst round`,
    value: percentile(valuesOf(current, measure), 100),
    atMost,
  });
  return [
    worst('openRequests', 4),
    worst('crossRequests', 0),
    worst('enterRequests', 2),
    {
      name: 'Entering: time / hand-merged SQL',
      value: typical('enterTime') / typical('mergedSql'),
      atMost: 2,
    },
    { name: 'Early click: release / current', value: speedUp('clickTime'), atLeast: 3 },
    worst('earlyRequests', 4),
    { name: 'Drag: main thread, release / current', value: speedUp('dragMainThread'), atLeast: 3 },
    { name: 'Drag: script, release / current', value: speedUp('dragScript'), atLeast: 3 },
    worst('dragLongestTask', 50),
    worst('dragLateBrush', 0),
    {
      name: '20 users: scans run / distinct scans',
      value: typical('usersScans') / typical('usersDistinct'),
      atMost: 1,
    },
    worst('usersErrors', 0),
  ].filter(({ value }) => !Number.isNaN(value));
}

function valuesOf(samples: readonly Sample[], measure: Measure): number[] {
  return samples.flatMap((sample) => sample[measure] ?? []);
}
