import assert from 'node:assert/strict';
import type { Report } from '../harness/report';
import { withSite } from '../harness/site';
import type { Activity, OffscreenApi } from '../pages/offscreen';
import { Oracle } from '../race/oracle';
import type { Selected } from '../race/work';
import { writeFiles } from '../race/write-files';

/** Opens 50 visuals in Chromium, then clicks and scrolls, and counts what those off screen do. */
export async function run(): Promise<Report> {
  const oracle = await Oracle.load();
  return withSite({ pages: ['offscreen'] }, async (site) => {
    await writeFiles(site.folder, ['parquet']);
    const tab = await site.open<OffscreenApi>('offscreen');
    const seen: Activity[] = [];
    let selection: { sender: string; selected: Selected } | undefined;

    // Each stage gives every visual on screen something new to show.
    async function observe(): Promise<void> {
      for (const [id, activity] of Object.entries(await tab.call('activity'))) {
        seen.push(activity);
        const { chart, isOnScreen, marks, drew } = activity;
        if (!isOnScreen) continue;
        assert.ok(drew, `${id} is on screen, and must be drawn.`);
        assert.ok(activity.queried || id === selection?.sender, `${id} must be seen to query.`);
        if (chart === 'origin' && selection && id !== selection.sender) {
          // Unlike the chart that was clicked, another by origin is narrowed to the one bar.
          const { origin } = selection.selected as { origin: string };
          assert.deepEqual(
            marks,
            oracle.marks(chart).filter(([key]) => key === origin),
          );
        } else oracle.check(id, { [chart]: marks }, selection?.selected);
      }
    }

    await tab.call('open');
    await observe();
    // The last jump returns to visuals that have missed two clicks.
    for (const [origin, share] of [
      ['ORD', 1],
      ['DFW', 0.5],
      ['ATL', 0],
    ] as const) {
      const selected = { chart: 'origin', origin } as const;
      selection = { sender: await tab.call('click', selected), selected };
      await observe();
      await tab.call('scroll', share);
      await observe();
    }

    const hidden = seen.filter(({ isOnScreen }) => !isOnScreen);
    const times = (did: 'queried' | 'drew'): number => hidden.filter((each) => each[did]).length;
    return {
      title: 'A page of 50 visuals, most of them off screen',
      timings: {},
      targets: [
        { name: 'Times that one off screen queried', value: times('queried'), atMost: 0 },
        { name: 'Times that one off screen drew', value: times('drew'), atMost: 0 },
      ],
      figures: {
        'Observations off screen': hidden.length,
        'Observations on screen': seen.length - hidden.length,
      },
    };
  });
}
