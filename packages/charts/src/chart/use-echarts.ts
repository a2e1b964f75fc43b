import {
  useIsomorphicLayoutEffect,
  useInteractionManager,
  useIsOffScreen,
  usePrintLayout,
  useVisibility,
} from '@imkit/hooks';
import { use as install, type ECharts } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { useState, type RefObject } from 'react';
import { ChartRenderer, type RenderInput } from './chart-renderer';

/** The ECharts modules that a chart type needs. Each lists its own, so bundlers drop the rest. */
export type Modules = Extract<Parameters<typeof install>[0], unknown[]>;

/** Keeps one ECharts instance in an element, and updates it only while it is on screen. */
export function useECharts(
  ref: RefObject<HTMLElement | null>,
  modules: Modules,
  { size, option, isOwn }: RenderInput,
): ECharts | undefined {
  const manager = useInteractionManager();
  const [renderer, setRenderer] = useState<ChartRenderer>();
  const isOffScreen = useIsOffScreen(useVisibility());
  const isPrinting = usePrintLayout() > 0;
  const needsInstance = !isOffScreen || renderer !== undefined;

  useIsomorphicLayoutEffect(() => {
    if (!needsInstance) return;
    install([CanvasRenderer, ...modules]);
    const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
    const created = new ChartRenderer(ref.current, {
      isPrinting,
      // Animation is off during any drag, so that every chart keeps up with the pointer.
      shouldAnimate: () => !isPrinting && !manager.isDragging() && !reducedMotion.matches,
      // Throwing in a state update reaches the error boundary, even from an animation frame.
      onError: (error) =>
        setRenderer(() => {
          throw error;
        }),
    });
    setRenderer(created);
    return () => created.dispose();
  }, [ref, modules, manager, needsInstance, isPrinting]);

  useIsomorphicLayoutEffect(() => {
    if (!isOffScreen) renderer?.update({ size, option, isOwn });
  }, [renderer, isOffScreen, size, option, isOwn]);

  return renderer?.chart;
}
