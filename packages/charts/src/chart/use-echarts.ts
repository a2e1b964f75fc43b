import { replaceEqualDeep } from '@tanstack/query-core';
import { init, use as install, type ECharts, type EChartsCoreOption } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { useEffect, useRef, useState, type RefObject } from 'react';
import type { Size } from '../mark/mark';

/** The parts of ECharts that a kind of chart needs. Each names its own, so the rest shake out. */
export type Modules = Extract<Parameters<typeof install>[0], unknown[]>;

const MOTION = { animationDuration: 0, animationDurationUpdate: 220, animationThreshold: 400 };

/** Keeps one ECharts instance in an element, at the given size and showing the given option. */
export function useECharts(
  ref: RefObject<HTMLElement | null>,
  modules: Modules,
  size: Size,
  option: EChartsCoreOption,
): ECharts | undefined {
  const [chart, setChart] = useState<ECharts>();
  const drawn = useRef<EChartsCoreOption>(undefined);

  useEffect(() => {
    install([CanvasRenderer, ...modules]);
    const instance = init(ref.current, null, { width: 1, height: 1 });
    drawn.current = undefined;
    setChart(instance);
    return () => instance.dispose();
  }, [ref, modules]);

  useEffect(() => {
    if (!chart || chart.isDisposed()) return;
    const resized = chart.getWidth() !== size.width || chart.getHeight() !== size.height;
    if (resized) chart.resize(size);
    // An override that is written inline makes a new but equal option at each render.
    else if (replaceEqualDeep(drawn.current, option) === drawn.current) return;
    drawn.current = option;
    const animation = !resized && mayAnimate(chart.getDom().ownerDocument);
    // Merging would keep series and settings that the new option no longer has.
    chart.setOption({ animation, ...MOTION, ...option }, { notMerge: true, silent: true });
  }, [chart, size, option]);

  return chart;
}

/** While anything is dragged, every chart must keep up with the pointer rather than glide. */
function mayAnimate(page: Document): boolean {
  return (
    !page.querySelector('[data-imkit-dragging]') &&
    !matchMedia('(prefers-reduced-motion: reduce)').matches
  );
}
