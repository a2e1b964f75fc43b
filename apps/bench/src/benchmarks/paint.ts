import type { Report } from '../harness/report';
import { listSetting, sizeSetting } from '../harness/settings';
import { withSite } from '../harness/site';
import { median } from '../harness/timing';
import type { BareApi } from '../pages/bare-echarts';
import type { DashboardApi } from '../pages/dashboard';
import type { VgplotApi } from '../pages/vgplot';
import { boxOf, click, drag, replay } from '../paint/gestures';
import { replayInVgplot } from '../paint/replay-vgplot';
import { Oracle } from '../race/oracle';
import { ALL_CHARTS } from '../race/work';
import { writeFiles } from '../race/write-files';

const GESTURES = {
  brush: { name: 'Brush step', motion: 'no-preference', until: 'last' },
  click: { name: 'Click, reduced motion', motion: 'reduce', until: 'last' },
  glide: { name: 'Click, first frame of the glide', motion: 'no-preference', until: 'first' },
} as const;

const chosen = listSetting('GESTURES', ['brush', 'click', 'glide']);
const ROUNDS = sizeSetting('ROUNDS', 4);
const STEPS = sizeSetting('STEPS', 10);

/** Turns off vsync, so that timings are not rounded up to the screen's refresh interval. */
const flags = ['--disable-frame-rate-limit', '--disable-gpu-vsync'];

/** Times real pointer events to the painted frame, in imkit, bare ECharts and Mosaic's vgplot. */
export async function run(): Promise<Report> {
  const oracle = await Oracle.load();
  return withSite({ pages: ['dashboard', 'bare-echarts', 'vgplot'], flags }, async (site) => {
    await writeFiles(site.folder, ['parquet', 'duckdb']);
    const imkit = await site.open<DashboardApi>('dashboard');
    await imkit.call('load');
    await imkit.call('mount');
    oracle.check('imkit', await imkit.call('shown'));
    const bare = await site.open<BareApi>('bare-echarts');
    const boxes = await Promise.all(
      ALL_CHARTS.map(async (chart) => [chart, await boxOf(imkit, chart)] as const),
    );
    for (const [chart, box] of boxes) {
      await bare.call('add', chart, box);
      await bare.call('expect', { [chart]: oracle.marks(chart) }, false);
    }
    const vgplot = await site.open<VgplotApi>('vgplot');
    await vgplot.call('load', boxes);

    const timings: Record<string, number[]> = {};
    const targets = [];
    let clicked = 0;
    for (const gesture of chosen) {
      const { name, motion, until } = GESTURES[gesture];
      await imkit.page.emulateMedia({ reducedMotion: motion });
      const ours: number[] = (timings[`${name}: imkit`] = []);
      const baseline: number[] = (timings[`${name}: bare ECharts`] = []);
      // vgplot has no glide.
      const peer: number[] | false = gesture !== 'glide' && (timings[`${name}: vgplot`] = []);
      // The pages alternate, and the first round is a warm-up.
      for (let round = 0; round <= ROUNDS; round++) {
        const steps = await imkit.profile(`paint-${gesture}-imkit`, () =>
          gesture === 'brush'
            ? drag(imkit, oracle, round, STEPS)
            : click(imkit, oracle, clicked, STEPS),
        );
        if (gesture !== 'brush') clicked += STEPS;
        await imkit.call('clear');
        await imkit.call('painted');
        const replayed = await bare.profile(`paint-${gesture}-bare`, () =>
          replay(bare, oracle, steps, gesture === 'glide'),
        );
        const plotted = peer
          ? await vgplot.profile(`paint-${gesture}-vgplot`, () =>
              replayInVgplot(vgplot, oracle, steps),
            )
          : [];
        if (round === 0) continue;
        if (peer) peer.push(...plotted.map((step) => step[until]));
        ours.push(...steps.map((step) => step[until]));
        baseline.push(...replayed.map((step) => step[until]));
      }
      const value = median(ours) / median(baseline);
      targets.push({ name: `${name}: imkit / bare ECharts`, value, atMost: 1.25 });
      if (peer)
        targets.push({
          name: `${name}: vgplot / imkit`,
          value: median(peer) / median(ours),
          atLeast: 3,
        });
    }
    return { title: 'From a pointer event to the painted frame', timings, targets };
  });
}
