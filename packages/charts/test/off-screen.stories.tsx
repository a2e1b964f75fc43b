import type { Meta, StoryObj } from '@storybook/react-vite';
import { getInstanceByDom } from 'echarts/core';
import {
  AutoDashboard,
  Bars,
  createEngine,
  createInteractionManager,
  DataTable,
  filter,
  GeoMap,
  IMProvider,
  Kpi,
  memoryProvider,
  RangeFilter,
  ShapeLayer,
  Slicer,
  useVisual,
  type InteractionManager,
} from 'imkit';
import type { ReactNode } from 'react';
import { expect, spyOn, userEvent, waitFor, within } from 'storybook/test';
import { card, chart, expectOrders, marks } from '../../../.storybook/gestures';
import { pressKeys } from '../../../.storybook/pointer';
import { orders, sales } from '../../../.storybook/sales';
import { countries } from './shapes';

let im: InteractionManager;
let scans: string[];
let gate: Promise<void> | undefined;

export default {
  title: 'Tests/Off screen',
  tags: ['!dev'],
  beforeEach() {
    [scans, gate] = [[], undefined];
    const memory = memoryProvider({ sales });
    const scan: typeof memory.scan = async (asked) => {
      scans.push(JSON.stringify(asked));
      await gate;
      return memory.scan(asked);
    };
    const provider = { describe: memory.describe, scan };
    im = createInteractionManager({ engine: createEngine({ sources: { sales: { provider } } }) });
    scrollTo(0, 0);
    return () => scrollTo(0, 0);
  },
} satisfies Meta;

const sold = { source: 'sales', measures: orders };
const gap = <div style={{ height: '150vh' }} />;
const page = (children: ReactNode, lazy?: boolean) => () => (
  <IMProvider manager={im} lazy={lazy}>
    {children}
  </IMProvider>
);

const inJapan = ({ country }) => country === 'Japan';
const chooseJapan = () => im.updateFilters([filter('country').in('Japan')]);
const canvases = () => document.querySelectorAll('canvas').length;
const onlineIn = (rows: typeof sales) =>
  `Online: Orders ${rows.filter(({ channel }) => channel === 'Online').length}`;

/** Scrolls, and gives the browser time to report which visuals are on screen. */
async function scroll(to: Element) {
  to.scrollIntoView({ block: 'center' });
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
}

export const FiftyVisuals: StoryObj = {
  render: page(
    Array.from({ length: 50 }, (_, i) => (
      <Bars
        key={i}
        id={`v${i}`}
        {...sold}
        groupBy="channel"
        filters={[filter('amount').ge(-i)]}
        height="110vh"
      />
    )),
  ),
  async play() {
    await im.idle();
    await expect(im.getVisual('v0')!.getState().status).toBe('ready');
    await im.getVisual('v0')!.prepare();
    await chooseJapan();
    await chart('v0');
    await expect([scans.length, canvases()]).toEqual([2, 1]);
    await scroll(card('v49'));
    await expect(await marks('v49')).toContain(onlineIn(sales.filter(inJapan)));
    await expect([scans.length, canvases()]).toEqual([3, 2]);
  },
};

function Own() {
  const { ref, result } = useVisual({ id: 'own', query: sold });
  return (
    <output ref={ref} data-visual="own">
      {result?.rows[0].orders}
    </output>
  );
}

export const EveryKindWaits: StoryObj = {
  render: page(
    <>
      {gap}
      <Kpi id="total" {...sold} sparkline={{ field: 'date', granularity: 'MONTH' }} />
      <Slicer id="slicer" source="sales" field="city" />
      <RangeFilter id="range" source="sales" field="amount" />
      <DataTable id="rows" behind="slicer" />
      <GeoMap id="map">
        <ShapeLayer id="areas" {...sold} groupBy="country" shape={countries} />
      </GeoMap>
      <Own />
      <AutoDashboard source="sales" maxCharts={0} />
    </>,
  ),
  async play() {
    await chooseJapan();
    await im.idle();
    await expect([scans, canvases()]).toEqual([[], 0]);
    await scroll(card('own'));
    await waitFor(() => expect(card('own')).toHaveTextContent(`${sales.filter(inJapan).length}`));
    await scroll(card('map'));
    await expect(await marks('areas')).toHaveLength(1);
    await scroll(card('range'));
    await waitFor(() => expect(within(card('range')).getAllByRole('slider')).toHaveLength(2));
    await scroll(card('total'));
    await within(card('total')).findByRole('img');
  },
};

const farApart = (
  <>
    <Bars id="bars" {...sold} groupBy="channel" />
    {gap}
    <Kpi id="total" {...sold} />
  </>
);

export const OldFiguresStayHiddenUntilNewOnesCome: StoryObj = {
  render: page(farApart),
  async play() {
    await chart('bars');
    const canvas = card('bars').querySelector<HTMLElement>('.imkit-canvas')!;
    const setOption = spyOn(getInstanceByDom(canvas)!, 'setOption');
    await scroll(card('total'));
    await chooseJapan();
    card('bars').style.width = '300px';
    await expectOrders(inJapan);
    await scroll(card('total'));
    await expect(setOption).not.toHaveBeenCalled();
    await expect(scans.filter((scan) => scan.includes('channel'))).toHaveLength(1);

    let open = () => undefined;
    gate = new Promise((resolve) => (open = resolve));
    await scroll(card('bars'));
    await expect(card('bars')).toHaveAttribute('aria-busy', 'true');
    await expect(canvas).not.toBeVisible();
    await expect(within(card('bars')).queryByRole('button', { name: /Download/ })).toBeNull();
    open();
    await expect(await marks('bars')).toContain(onlineIn(sales.filter(inJapan)));
    await expect(canvas).toBeVisible();
  },
};

export const RowsBehindAVisualThatIsAway: StoryObj = {
  render: page(
    <>
      <DataTable id="rows" behind="bars" />
      {gap}
      <Bars id="bars" {...sold} groupBy="channel" />
    </>,
  ),
  async play() {
    await chooseJapan();
    await waitFor(() => expect(card('rows')).toHaveTextContent(`${sales.filter(inJapan).length}`));
    await expect(canvases()).toBe(0);
  },
};

export const InAScrollingBox: StoryObj = {
  render: page(
    <div style={{ height: 100, overflow: 'auto' }}>
      <div style={{ height: 200 }} />
      <Kpi id="total" {...sold} />
    </div>,
  ),
  async play() {
    await im.idle();
    await expect(scans).toEqual([]);
    await expectOrders(() => true);
  },
};

export const TabReachesAVisualThatWaits: StoryObj = {
  render: page(
    <>
      <button>Start</button>
      {gap}
      <Bars id="bars" {...sold} groupBy="channel" />
    </>,
  ),
  async play({ canvas }) {
    await expect(card('bars')).toHaveTextContent('Loads when it comes into view');
    await userEvent.click(canvas.getByRole('button'));
    await pressKeys('Tab');
    await expect(card('bars')).toHaveFocus();
    const list = await chart('bars');
    await pressKeys('Tab');
    await expect(list).toHaveFocus();
    // Hiding it would drop the focus, so it follows the filters wherever the page is scrolled.
    await scroll(canvas.getByText('Start'));
    await chooseJapan();
    await expect(im.getVisual('bars')!.getState().status).toBe('ready');
  },
};

export const PrintingWakesThemAll: StoryObj = {
  render: page(farApart),
  async play() {
    dispatchEvent(new Event('beforeprint'));
    await im.idle();
    await waitFor(() => expect(card('total')).toHaveTextContent('2,000'));
    dispatchEvent(new Event('afterprint'));
    await chooseJapan();
    await expect(im.getVisual('total')!.getState().status).toBe('paused');
  },
};

export const TurnedOff: StoryObj = {
  render: page(
    <>
      {gap}
      <Bars id="bars" {...sold} groupBy="channel" />
      <Kpi id="total" {...sold} lazy />
    </>,
    false,
  ),
  async play() {
    await waitFor(() => expect(canvases()).toBe(1));
    await expect(card('total')).toHaveAttribute('data-paused');
  },
};
