// The page of the offscreen benchmark: a long dashboard, watched for scans and for painting.
import { Bars, createEngine, filter, Histogram, memoryProvider, Trend, type Provider } from 'imkit';
import { readTable } from 'imkit/files';
import type { ReactElement } from 'react';
import { onRepaint, watchFrames } from '../paint/frames';
import { mount, type Mounted } from '../paint/mount';
import { fields, marksOf, queryOf } from '../race/queries';
import { TARGET_CHARTS, type ChartName, type Mark, type Selected } from '../race/work';

export type OffscreenApi = typeof api;

/** What one visual has done since the last call of `activity`. */
export interface Activity {
  readonly chart: ChartName;
  /** Whether any of its card is in the window. */
  readonly isOnScreen: boolean;
  /** Whether it sent a scan, or got a new result from anywhere. */
  readonly queried: boolean;
  readonly drew: boolean;
  readonly marks: readonly Mark[];
}

const KINDS = { delay: Histogram, hour: Bars, day: Trend, origin: Bars, destination: Bars };

/**
 * Each visual has a unique filter that keeps every row. It identifies the visual's scans and
 * prevents sharing.
 */
const visuals = Array.from({ length: 50 }, (_, i) => ({
  id: `visual-${i}`,
  chart: TARGET_CHARTS[i % TARGET_CHARTS.length]!,
  tag: -98_765_005 - 10 * i,
}));

const scans: string[] = [];
const drawn = new Set<string | undefined>();
const results = new Map<string, unknown>();
const waitForIdle = watchFrames();
let mounted: Mounted;

onRepaint((canvas) => drawn.add(canvas.closest<HTMLElement>('[data-visual]')?.dataset['visual']));

function Visuals(): ReactElement {
  return (
    <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 8 }}>
      {visuals.map(({ id, chart, tag }) => {
        const Kind = KINDS[chart];
        const filters = [filter('delay').gt(tag)];
        return <Kind key={id} id={id} {...queryOf(chart)} filters={filters} height={250} />;
      })}
    </div>
  );
}

/** Records every scan. A merged scan still holds the filter of each visual that it answers. */
function recording(provider: Provider): Provider {
  return {
    ...provider,
    scan(scan, options) {
      scans.push(JSON.stringify(scan));
      return provider.scan(scan, options);
    },
  };
}

const api = {
  async open(): Promise<void> {
    const flights = await readTable(await fetch('flights.parquet'));
    const provider = recording(memoryProvider({ flights }));
    mounted = await mount(
      createEngine({ sources: { flights: { provider, fields } } }),
      <Visuals />,
    );
  },

  /** Enters and clicks the first chart by origin that is on screen. */
  async click({ origin }: Extract<Selected, { chart: 'origin' }>): Promise<string> {
    const { id } = visuals.find((each) => each.chart === 'origin' && isOnScreen(each.id))!;
    await mounted.im.getVisual(id)!.prepare();
    await mounted.im.getVisual(id)!.select({ origin });
    return id;
  },

  scroll(share: number): void {
    scrollTo(0, share * (document.documentElement.scrollHeight - innerHeight));
  },

  /** Waits until the page is idle, and returns each visual's activity. */
  async activity(): Promise<Record<string, Activity>> {
    await waitForIdle();
    await mounted.im.idle();
    await waitForIdle();
    const sent = scans.splice(0).join();
    const entries = visuals.map(({ id, chart, tag }) => {
      const result = mounted.im.getVisual(id)?.getState().result;
      // The engine may round a filter's bound, so its last digit is not compared.
      const queried =
        sent.includes(String(Math.trunc(tag / 10))) || (!!result && result !== results.get(id));
      results.set(id, result);
      const marks = marksOf(chart, result?.rows);
      return [
        id,
        { chart, isOnScreen: isOnScreen(id), queried, drew: drawn.delete(id), marks },
      ] as const;
    });
    return Object.fromEntries(entries);
  },
};

function isOnScreen(id: string): boolean {
  const { top, bottom } = document.querySelector(`[data-visual="${id}"]`)!.getBoundingClientRect();
  return bottom >= 0 && top <= innerHeight;
}

Object.assign(globalThis, { api });
