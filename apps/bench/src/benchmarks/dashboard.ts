import type { Browser } from 'playwright';
import { openChecker } from '../dashboard/checker';
import { demo } from '../dashboard/demo';
import { buildProbe, startHost, type Host } from '../dashboard/host';
import { comparisonsOf, targetsOf, type Samples } from '../dashboard/measures';
import { sales } from '../dashboard/sales/workload';
import { click, cross, drag, early, enter, type Scenario } from '../dashboard/scenarios';
import { users } from '../dashboard/users';
import { Visit } from '../dashboard/visit';
import type { Workload } from '../dashboard/workload';
import { chosenBuilds, RELEASE } from '../harness/builds';
import type { Report } from '../harness/report';
import { listSetting, sizeSetting } from '../harness/settings';
import { launchBrowser } from '../harness/site';

const open: Scenario = (visit, checker) => checker.check(visit).then(() => ({}));
const SCENARIOS = { open, cross, enter, click, early, drag, users };
type ScenarioName = keyof typeof SCENARIOS;

const chosen = listSetting('SCENARIOS', Object.keys(SCENARIOS) as ScenarioName[]);
const workloads = listSetting('WORKLOADS', ['demo', 'sales']).map(
  (name) => ({ demo, sales })[name],
);
const ROUNDS = sizeSetting('ROUNDS', 3);

/** Drives whole dashboards with a real pointer, on the release and on this checkout in turns. */
export async function run(): Promise<Report> {
  const builds = chosenBuilds();
  const hosts: Host[] = [];
  const browser = await launchBrowser();
  try {
    for (const build of builds) hosts.push(await startHost(build, workloads));
    const comparisons = {};
    const targets = [];
    for (const workload of workloads) {
      const samples = await runWorkload(workload, hosts, browser);
      Object.assign(comparisons, comparisonsOf(samples, workload === sales ? 'Sales. ' : ''));
      if (workload === demo) targets.push(...targetsOf(samples));
    }
    const title = `Whole dashboards with nothing cached, beside release ${RELEASE}`;
    return { title, timings: {}, comparisons, targets };
  } finally {
    await browser.close();
    for (const host of hosts) host.close();
  }
}

async function runWorkload(workload: Workload, hosts: Host[], browser: Browser): Promise<Samples> {
  const [probe, checker] = await Promise.all([buildProbe(), openChecker(workload)]);
  const samples: Samples = { release: [], current: [] };
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of chosen.filter((each) => isDue(each, workload, round))) {
        // A glide would add its fixed length to the time until the last frame.
        const reducedMotion = name === 'click' || name === 'early' ? 'reduce' : 'no-preference';
        for (const host of round % 2 === 0 ? hosts : hosts.toReversed()) {
          const start = performance.now();
          const visit = await Visit.open({ browser, probe, host, workload, reducedMotion });
          const { lastPaint } = await visit.tab.call('recording');
          if (reducedMotion === 'no-preference')
            samples[host.build].push({ openRequests: visit.requests.length, openTime: lastPaint });
          samples[host.build].push(await SCENARIOS[name](visit, checker, round));
          await visit.tab.page.close();
          const seconds = Math.round((performance.now() - start) / 1000);
          console.error(
            `Round ${round + 1}, ${workload.name}, ${name}, ${host.build}: ${seconds} s`,
          );
        }
      }
    }
  } finally {
    checker.close();
  }
  return samples;
}

/** Leaves out what another scenario covers, and repeats only what is timed. */
function isDue(name: ScenarioName, workload: Workload, round: number): boolean {
  if (name === 'enter') return !chosen.includes('drag');
  if (name === 'open') return chosen.length === 1;
  if (name === 'cross' || name === 'users') return workload === demo && round === 0;
  return true;
}
