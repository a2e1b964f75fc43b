import { sizeSetting } from '../harness/settings';
import type { Site } from '../harness/site';
import type { Tab } from '../harness/tab';
import { withinSeconds } from '../harness/time-limit';
import type { ContenderName, RaceApi } from '../pages/race';
import type { Setup } from './contender';
import type { Oracle } from './oracle';
import { brushSteps, type Selected } from './work';

/** The steps at the start of a drag or a run of clicks that are checked but not counted. */
export const WARM_UP = 5;

const TIME_LIMIT = sizeSetting('TIME_LIMIT', 120);

/** The milliseconds of each thing that one contender did in one new page. */
export type Round = Record<
  'load' | 'firstClick' | 'enterDistance' | 'enterOrigin' | 'longestTask' | 'brush' | 'click',
  number[]
>;

/**
 * A contender and its setup, with the site that it runs on and the oracle that checks its results.
 */
export interface Entry extends Setup {
  readonly site: Site;
  readonly oracle: Oracle;
  readonly name: ContenderName;
}

/** Times only the load, to find a contender's best format. */
export function tryFormat(entry: Entry): Promise<number> {
  return inNewPage(entry, (tab) => load(tab, entry));
}

/** Loads, clicks with no hover, then enters and brushes distance, then enters and clicks origins. */
export function runRound(entry: Entry, round: number, steps: number): Promise<Round> {
  return inNewPage(entry, (tab) => play(tab, entry, round, steps));
}

/** Closes the page however the work ends, so that one that hangs cannot slow later rounds. */
async function inNewPage<Outcome>(
  { site, name, threads }: Entry,
  work: (tab: Tab<RaceApi>) => Promise<Outcome>,
): Promise<Outcome> {
  const tab = await site.open<RaceApi>('race');
  const label = `A round of ${name}${threads > 1 ? ' with threads' : ''}`;
  return withinSeconds(TIME_LIMIT, label, work(tab)).finally(() => tab.page.close());
}

async function play(tab: Tab<RaceApi>, entry: Entry, round: number, steps: number): Promise<Round> {
  const { oracle, name } = entry;
  const profile = <Outcome>(part: string, work: () => Promise<Outcome>): Promise<Outcome> =>
    tab.profile(`race-${part}-${name}`, work);

  async function select(part: string, selections: readonly Selected[]): Promise<number[]> {
    const results = await profile(part, async () => {
      const timed = [];
      for (const selected of selections) timed.push(await tab.call('select', selected));
      return timed;
    });
    for (const [i, { shown }] of results.entries()) oracle.check(name, shown, selections[i]);
    return results.map(({ milliseconds }) => milliseconds);
  }

  const loading = await profile('load', () => load(tab, entry));
  await tab.call('tune');
  oracle.check(name, await tab.call('open'));
  const { clicks } = oracle;
  const firstClick = await select('first-click', [clicks[round]!]);

  oracle.check(name, await tab.call('open'));
  const distance = await profile('enter-distance', () => tab.call('enter', 'distance'));
  const brush = await select('brush', brushSteps(WARM_UP + steps));

  oracle.check(name, await tab.call('open'));
  const origin = await profile('enter-origin', () => tab.call('enter', 'origin'));
  // From small to large, so that the busiest origins are not spent on warming up.
  const click = await select('click', clicks.slice(0, WARM_UP + steps).reverse());

  return {
    load: [loading],
    firstClick,
    enterDistance: distance ? [distance.milliseconds] : [],
    enterOrigin: origin ? [origin.milliseconds] : [],
    longestTask: distance && origin ? [distance.longestTask, origin.longestTask] : [],
    brush: brush.slice(WARM_UP),
    click: click.slice(WARM_UP),
  };
}

async function load(tab: Tab<RaceApi>, { oracle, name, format, threads }: Entry): Promise<number> {
  const { milliseconds, shown } = await tab.call('load', name, { format, threads });
  oracle.check(`${name} from ${format} on ${threads} threads`, shown);
  return milliseconds;
}
