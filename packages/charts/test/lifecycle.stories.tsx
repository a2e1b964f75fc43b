import { Frame, type ContentProps } from '@imkit/frame';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { PieChart } from 'echarts/charts';
import { getInstanceByDom } from 'echarts/core';
import { avg, Bars, Histogram, Kpi, memoryProvider, useIMEvent, type ChartProps } from 'imkit';
import { useState, type ReactNode } from 'react';
import { expect, fireEvent, fn, spyOn, userEvent, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import {
  card,
  chart,
  clickMark,
  dragMarks,
  expectChips,
  mark,
  pointerTargetOf,
  press,
} from '../../../.storybook/gestures';
import { orders, sales } from '../../../.storybook/sales';
import { Chart } from '../src/chart/chart';
import type { Draw } from '../src/chart/drawing';

export default { title: 'Tests/Lifecycle', tags: ['!dev'] } satisfies Meta;

const onFilterAdded = fn();

/** Renders its children anew, with the next number, on each press of its button. */
function Steps({ children }: { children: (step: number) => ReactNode }) {
  const [step, setStep] = useState(0);
  useIMEvent('filter:added', () => onFilterAdded(step));
  return (
    <div>
      <button onClick={() => setStep(step + 1)}>Next</button>
      {children(step)}
    </div>
  );
}

const steps = (children: (step: number) => ReactNode): StoryObj => ({
  beforeEach: () => void onFilterAdded.mockClear(),
  render: () => (
    <StoryDashboard>
      <Steps>{children}</Steps>
    </StoryDashboard>
  ),
});

async function instanceOf(id: string) {
  await chart(id);
  await waitFor(() => expect(card(id).querySelectorAll('canvas')).toHaveLength(1));
  return getInstanceByDom(card(id).querySelector<HTMLElement>('.imkit-canvas')!)!;
}

const bars = () => <Bars id="bars" source="sales" groupBy="country" measures={{ ...orders }} />;

export const UnmountingLeavesNothing: StoryObj = {
  ...steps((step) => step === 1 && bars()),
  async play() {
    const observe = spyOn(ResizeObserver.prototype, 'observe');
    const disconnect = spyOn(ResizeObserver.prototype, 'disconnect');
    await press('Next');
    const instance = await instanceOf('bars');
    await press('Next');
    await expect(instance.isDisposed()).toBe(true);
    await expect(observe).toHaveBeenCalled();
    await expect(disconnect).toHaveBeenCalledTimes(observe.mock.calls.length);
  },
};

const memory = memoryProvider({ slow: [{ country: 'Japan' }] });
/** Each scan that was asked for, which waits to be answered. */
const held: { signal: AbortSignal; answer: () => void }[] = [];
const provider = {
  ...memory,
  scan: (scan, { signal }) =>
    new Promise((resolve) => held.push({ signal, answer: () => resolve(memory.scan(scan)) })),
};

export const UnmountingBeforeTheFirstResultLeavesNothing: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ slow: { provider } }}>
      <Steps>{(step) => step === 1 && <Bars id="bars" source="slow" groupBy="country" />}</Steps>
    </StoryDashboard>
  ),
  async play({ canvasElement }) {
    const observe = spyOn(ResizeObserver.prototype, 'observe').mockClear();
    const disconnect = spyOn(ResizeObserver.prototype, 'disconnect').mockClear();
    held.length = 0;
    await press('Next');
    await waitFor(() => expect(held).not.toEqual([]));
    await press('Next');
    await waitFor(() => expect(held.every(({ signal }) => signal.aborted)).toBe(true));
    for (const { answer } of held) answer();
    await new Promise(requestAnimationFrame);
    await expect(canvasElement.querySelector('canvas')).toBeNull();
    await expect(disconnect).toHaveBeenCalledTimes(observe.mock.calls.length);
  },
};

export const EqualPropsDrawNothing: StoryObj = {
  ...steps(bars),
  async play() {
    const instance = await instanceOf('bars');
    const setOption = spyOn(instance, 'setOption');
    for (let i = 0; i < 5; i++) await press('Next');
    await expect(setOption).not.toHaveBeenCalled();
    await clickMark('bars', 'Japan');
    await expect(onFilterAdded.mock.calls).toEqual([[5]]);
    await expect(await instanceOf('bars')).toBe(instance);
  },
};

export const AnUpdateKeepsTheBrush: StoryObj = {
  ...steps((step) => (
    <Histogram
      id="amounts"
      source="sales"
      field="amount"
      step={50}
      measures={step === 0 ? { ...orders, mean: avg('amount') } : orders}
    />
  )),
  async play() {
    const instance = await instanceOf('amounts');
    await dragMarks('amounts', '€50 – €100', '€100 – €150');
    await expectChips('Amount between €50 – €150');
    const brush = card('amounts').querySelector<HTMLElement>('.imkit-brush')!;
    const place = brush.style.cssText;
    onFilterAdded.mockClear();
    await press('Next');
    await waitFor(() => expect(instance.getOption().series).toHaveLength(1));
    await expect(brush.style.cssText).toBe(place);
    await expect(onFilterAdded).not.toHaveBeenCalled();
    await dragMarks('amounts', '€50 – €100', '€0 – €50');
    await expectChips('Amount between €0 – €100');
  },
};

export const NothingAnimatesDuringADrag: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Histogram id="amounts" source="sales" field="amount" step={50} />
      <Bars id="bars" source="sales" groupBy="country" measures={orders} horizontal />
    </StoryDashboard>
  ),
  async play() {
    const own = spyOn(await instanceOf('amounts'), 'setOption');
    const other = spyOn(await instanceOf('bars'), 'setOption');
    const to = pointerTargetOf(await mark('amounts', '€100 – €150'));
    const from = pointerTargetOf(await mark('amounts', '€0 – €50'));
    const user = userEvent.setup();
    await user.pointer([{ keys: '[MouseLeft>]', ...from }, to]);
    await waitFor(() => expect(other).toHaveBeenCalled());
    await expect(other.mock.lastCall?.[0].animation).toBe(false);
    await user.pointer('[/MouseLeft]');
    await expect(own).not.toHaveBeenCalled();
  },
};

export const BarsThatADragPaintedGlideAgainAfterIt: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Histogram id="amounts" source="sales" field="amount" step={50} />
      {bars()}
    </StoryDashboard>
  ),
  async play() {
    const instance = await instanceOf('bars');
    const to = pointerTargetOf(await mark('amounts', '€100 – €150'));
    const from = pointerTargetOf(await mark('amounts', '€0 – €50'));
    const user = userEvent.setup();
    await user.pointer([{ keys: '[MouseLeft>]', ...from }, to]);
    await waitFor(() => expect(instance.getOption().series).toEqual([]));
    await waitFor(() => expect(card('bars')).toHaveAttribute('aria-busy', 'false'));
    await new Promise(requestAnimationFrame);
    await user.pointer('[/MouseLeft]');
    const setOption = spyOn(instance, 'setOption');
    await clickMark('bars', 'Japan');
    const animations = () => setOption.mock.calls.map(([{ animation }]) => animation);
    await waitFor(() => expect(animations()).toEqual([false, true]));
  },
};

export const ACardBehindADragIsBusyUntilItIsExact: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Histogram id="amounts" source="sales" field="amount" step={50} />
      <Kpi id="behind" source="sales" measures={orders} />
    </StoryDashboard>
  ),
  async play() {
    const to = pointerTargetOf(await mark('amounts', '€100 – €150'));
    const from = pointerTargetOf(await mark('amounts', '€0 – €50'));
    const figure = () => card('behind').querySelector('.imkit-figure')?.textContent;
    await waitFor(() => expect(figure()).toBe(sales.length.toLocaleString('en-US')));
    const before = figure();
    const whileBehind = new Set();
    const observer = new MutationObserver(() => {
      if (!card('behind').hasAttribute('data-behind')) return;
      const { content } = getComputedStyle(card('behind'), '::after');
      whileBehind.add([card('behind').ariaBusy, figure(), content].join());
    });
    observer.observe(card('behind'), { attributes: true });
    const user = userEvent.setup();
    await user.pointer([{ keys: '[MouseLeft>]', ...from }, to]);
    const kept = sales.filter(({ amount }) => amount !== null && amount >= 0 && amount < 150);
    await waitFor(() => expect(figure()).toBe(kept.length.toLocaleString('en-US')));
    await expect(card('behind')).toHaveAttribute('aria-busy', 'false');
    await expect([...whileBehind]).toEqual([`true,${before},none`]);
    observer.disconnect();
    await user.pointer('[/MouseLeft]');
  },
};

export const ChangesWithinAFrameAreDrawnTogether: StoryObj = {
  render: () => <StoryDashboard>{bars()}</StoryDashboard>,
  async play() {
    const instance = await instanceOf('bars');
    const list = await chart('bars');
    await new Promise(requestAnimationFrame);
    const setOption = spyOn(instance, 'setOption');
    // Each of the four bars in turn, with no frame between them.
    for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight'].flatMap((move) => [
      move,
      'Enter',
    ])) {
      list.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      await Promise.resolve();
    }
    await expect(setOption).toHaveBeenCalledTimes(1);
    await waitFor(() => expect(setOption).toHaveBeenCalledTimes(2));
    const [{ data }] = instance.getOption().series;
    await expect(data.map((bar) => 'itemStyle' in bar)).toEqual([false, false, false, true]);
  },
};

export const SizeFollowsTheParent: StoryObj = {
  ...steps((step) => (
    <div style={{ display: step === 0 ? 'none' : 'flex', width: step === 1 ? 600 : 300 }}>
      <Bars id="bars" source="sales" groupBy="country" style={{ flex: 1, padding: 0, border: 0 }} />
    </div>
  )),
  async play() {
    await waitFor(() => expect(card('bars')).toHaveAttribute('data-paused'));
    for (const width of [600, 300]) {
      await press('Next');
      const instance = await instanceOf('bars');
      await waitFor(() => expect(instance.getWidth()).toBe(width));
    }
  },
};

export const ColoursFollowTheTheme: StoryObj = {
  ...steps(bars),
  async play() {
    const instance = await instanceOf('bars');
    const expectColor = (color: string) =>
      waitFor(() => expect(instance.getOption().series).toMatchObject([{ itemStyle: { color } }]));
    await expectColor('rgb(91, 108, 240)');
    card('bars').dataset.imkitTheme = 'dark';
    await expectColor('rgb(124, 139, 255)');
    card('bars').style.setProperty('--imkit-color-1', 'oklch(1 0 0)');
    await expectColor('rgba(255, 255, 255, 1)');
  },
};

const markup = '<img src=x>';

export const DataStaysText: StoryObj = {
  render: () => (
    <StoryDashboard sources={{ odd: [{ a: markup, b: markup }] }}>
      <Bars id="bars" source="odd" groupBy={['a', 'b']} />
    </StoryDashboard>
  ),
  async play({ canvasElement }) {
    await clickMark('bars', `${markup} · ${markup}`);
    await expect(card('bars').querySelector('.imkit-tooltip')).toHaveTextContent(markup);
    await expectChips(`a in ${markup}`, `b in ${markup}`);
    await expect(canvasElement.querySelector('img')).toBeNull();
  },
};

const pieModules = [PieChart];
const drawPie: Draw = ({ rows }) => ({
  option: { series: { type: 'pie', data: rows.map(({ count }) => count), label: { show: false } } },
  marks: rows.map((row, dataIndex) => ({ row, item: { seriesIndex: 0, dataIndex } })),
});
const Pie = (content: ContentProps<ChartProps>) => (
  <Chart {...content} draw={drawPie} modules={pieModules} />
);

export const ShapesThatEChartsLaysOutCanBeSelected: StoryObj = {
  render: () => (
    <StoryDashboard>
      <Frame props={{ id: 'pie', source: 'sales', groupBy: 'country' }} content={Pie} />
    </StoryDashboard>
  ),
  async play() {
    await instanceOf('pie');
    const canvas = card('pie').querySelector('canvas')!;
    const { clientX, clientY } = pointerTargetOf(canvas).coords;
    // The first slice starts at twelve o'clock.
    const onFirst = { clientX: clientX + 5, clientY: clientY - 50 };
    await fireEvent.mouseMove(canvas, onFirst);
    await fireEvent.click(canvas, onFirst);
    await expectChips('Country in Brazil');
    (await chart('pie')).focus();
    await userEvent.keyboard('{End}{Enter}');
    await expectChips('Country in Japan');
  },
};
