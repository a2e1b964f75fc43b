import { useCommitEffect, useInteractionManager, useIsAway, usePresence } from '@imkit/hooks';
import { use as install, type ECharts } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { useState, type RefObject } from 'react';
import { Painter, type Picture } from './painter';

/** The parts of ECharts that a kind of chart needs. Each names its own, so the rest shake out. */
export type Modules = Extract<Parameters<typeof install>[0], unknown[]>;

/** Keeps one ECharts instance in an element, and shows a picture on it while it is on screen. */
export function useECharts(
  ref: RefObject<HTMLElement | null>,
  modules: Modules,
  { size, option, strokes }: Picture,
): ECharts | undefined {
  const manager = useInteractionManager();
  const [painter, setPainter] = useState<Painter>();
  const isAway = useIsAway(usePresence());
  const isWanted = !isAway || painter !== undefined;

  useCommitEffect(() => {
    if (!isWanted) return;
    install([CanvasRenderer, ...modules]);
    const calm = matchMedia('(prefers-reduced-motion: reduce)');
    const made = new Painter(ref.current, {
      // While anything is dragged, every chart must keep up with the pointer rather than glide.
      mayAnimate: () => !manager.isDragging() && !calm.matches,
      // Thrown from an update, an error reaches the card's boundary even from an animation frame.
      onError: (error) =>
        setPainter(() => {
          throw error;
        }),
    });
    setPainter(made);
    return () => made.dispose();
  }, [ref, modules, manager, isWanted]);

  useCommitEffect(() => {
    if (!isAway) painter?.show({ size, option, strokes });
  }, [painter, isAway, size, option, strokes]);

  return painter?.chart;
}
