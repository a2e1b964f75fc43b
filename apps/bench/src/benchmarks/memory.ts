import assert from 'node:assert/strict';
import { EAGER_MEASURE, megabytesOf } from '../harness/memory';
import type { Report } from '../harness/report';
import { sizeSetting } from '../harness/settings';
import { withSite } from '../harness/site';
import type { Tab } from '../harness/tab';
import type { DashboardApi } from '../pages/dashboard';
import { Oracle } from '../race/oracle';
import { brushSteps, type Selected, type Sender } from '../race/work';
import { writeFiles } from '../race/write-files';

/** A block is 80 brush steps and 20 clicks, or 10 mounts. One extra block of each is a warm-up. */
const BLOCKS = sizeSetting('BLOCKS', 10);
const [BRUSHES, CLICKS, MOUNTS] = [80, 20, 10];

/**
 * Measures the memory of a page with the flights, their tiles and six charts, over a long session.
 */
export async function run(): Promise<Report> {
  const oracle = await Oracle.load();
  const brushes = brushSteps((BLOCKS + 1) * BRUSHES);
  const { clicks } = oracle;
  assert.ok(
    clicks.length >= (BLOCKS + 1) * CLICKS,
    'There are too few origins for so many BLOCKS.',
  );

  return withSite({ pages: ['dashboard'], flags: [EAGER_MEASURE] }, async (site) => {
    await writeFiles(site.folder, ['parquet']);
    const tab = await site.open<DashboardApi>('dashboard');
    await tab.call('load');
    await tab.call('mount');

    async function interact(chart: Sender, selections: readonly Selected[]): Promise<void> {
      await tab.call('prepare', chart);
      for (const selected of selections) {
        await tab.call('select', selected);
        oracle.check('imkit', await tab.call('shown'), selected);
      }
      await tab.call('clear');
    }

    const interacting = await measureBlocks(tab, async () => {
      await interact('distance', brushes.splice(0, BRUSHES));
      await interact('origin', clicks.splice(0, CLICKS));
    });
    const mounting = await measureBlocks(tab, async () => {
      for (let i = 0; i < MOUNTS; i++) {
        await tab.call('mount');
        await tab.call('prepare', i % 2 === 0 ? 'distance' : 'origin');
        oracle.check('imkit', await tab.call('shown'));
      }
    });

    const runs = {
      [`${BLOCKS * (BRUSHES + CLICKS)} interactions`]: interacting,
      [`${BLOCKS * MOUNTS} mounts`]: mounting,
    };
    return {
      title: 'The memory of a page with 3 million flights',
      timings: {},
      targets: [
        {
          name: 'Most memory held (MB)',
          value: Math.max(...interacting, ...mounting),
          atMost: 150,
        },
        ...Object.entries(runs).map(([name, sizes]) => ({
          name: `After ${name} / before`,
          value: sizes.at(-1)! / sizes[0]!,
          atMost: 1.05,
        })),
      ],
      figures: Object.fromEntries(
        Object.entries(runs).flatMap(([name, sizes]) => [
          [`Before ${name} (MB)`, sizes[0]!],
          [`Halfway through ${name} (MB)`, sizes[Math.floor(BLOCKS / 2)]!],
          [`After ${name} (MB)`, sizes.at(-1)!],
        ]),
      ),
    };
  });
}

/** Runs a block repeatedly, and returns the page's megabytes after each run. */
async function measureBlocks(
  tab: Tab<DashboardApi>,
  block: () => Promise<void>,
): Promise<number[]> {
  const sizes = [];
  for (let i = 0; i <= BLOCKS; i++) {
    await block();
    await tab.call('painted');
    sizes.push(await megabytesOf(tab.page, tab.session));
  }
  return sizes;
}
