// The baseline of the paint benchmark: the dashboard's charts in ECharts alone, on precomputed
// data.
import { BarChart, LineChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import { init, use as install, type ECharts, type EChartsCoreOption } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { dataOf, frameOf } from '../paint/bare-options';
import { watchFrames } from '../paint/frames';
import type { ChartName, Selected, ChartData } from '../race/work';

/** A rectangle on the page. */
export type Box = Readonly<Record<'x' | 'y' | 'width' | 'height', number>>;

export type BareApi = typeof api;

install([BarChart, LineChart, GridSimpleComponent, CanvasRenderer]);

const charts = new Map<string, ECharts>();
let next: { on: string; updates: [ECharts, EChartsCoreOption][] } | undefined;

function redraw(): void {
  for (const [chart, option] of next?.updates ?? []) chart.setOption(option, { silent: true });
  next = undefined;
}

for (const type of ['pointermove', 'click']) {
  addEventListener(type, () => next?.on === type && redraw());
}

const api = {
  painted: watchFrames(),

  add(name: ChartName, { x, y, width, height }: Box): void {
    const element = document.body.appendChild(document.createElement('div'));
    element.style.cssText = `position: absolute; left: ${x}px; top: ${y}px; pointer-events: none`;
    const chart = init(element, null, { width, height });
    chart.setOption({ animationDuration: 0, animationDurationUpdate: 220, ...frameOf(name) });
    charts.set(name, chart);
  },

  /** Queues marks to draw on the next move or click. With no selection, they are drawn at once. */
  expect(shown: ChartData, animation: boolean, selected?: Selected): void {
    next = {
      on: selected?.chart === 'origin' ? 'click' : 'pointermove',
      updates: Object.entries(shown).map(([name, marks]) => [
        charts.get(name)!,
        dataOf(name as ChartName, marks, animation, selected),
      ]),
    };
    if (!selected) redraw();
  },
};

Object.assign(globalThis, { api });
