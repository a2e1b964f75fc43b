import { useIsomorphicLayoutEffect } from '@imkit/hooks';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useMemo, useState, type RefObject } from 'react';
import { clamp } from '../../axis/bucket-scale';
import { isSidewaysSwipe } from '../../brush/swipe';
import { pointIn, type Point } from '../../mark/mark';
import type { Camera } from './camera';

/** Functions that pan and zoom a map from code. */
export interface PanZoomControls {
  readonly zoomBy: (factor: number) => void;
  /** Brings a point of the screen to the middle. */
  readonly centerOn: (point: Point) => void;
  readonly reset: () => void;
}

/** Tracks the user's pan and zoom of an element. It resets when `resetKey` changes. */
export function usePanZoom(
  ref: RefObject<HTMLElement | null>,
  resetKey: string,
): [Camera, PanZoomControls] {
  const [userTransform, setUserTransform] = useState<Camera>(zoomIdentity);
  const [behavior] = useState(() =>
    zoom<HTMLElement, unknown>()
      .scaleExtent([1 / 64, 512])
      .clickDistance(4)
      .filter(isMapGesture)
      .wheelDelta(({ deltaY, deltaMode }) => clamp(-deltaY * (deltaMode ? 0.2 : 0.02), -0.5, 0.5))
      .extent(function () {
        const scale = scaleOf(this);
        return [
          [0, 0],
          [this.clientWidth * scale, this.clientHeight * scale],
        ];
      })
      .on('zoom', function ({ transform: { x, y, k } }: D3ZoomEvent<HTMLElement, unknown>) {
        const scale = scaleOf(this);
        setUserTransform({ x: x / scale, y: y / scale, k });
      }),
  );

  useIsomorphicLayoutEffect(() => {
    const map = select(ref.current!).call(behavior).on('dblclick.zoom', null);
    behavior.transform(map, zoomIdentity);
    return () => void map.on('.zoom', null);
  }, [ref, behavior, resetKey]);

  useIsomorphicLayoutEffect(() => leaveScrollingToPage(ref.current!), [ref]);

  const controls = useMemo<PanZoomControls>(
    () => ({
      zoomBy: (factor) => behavior.scaleBy(select(ref.current!), factor),
      reset: () => behavior.transform(select(ref.current!), zoomIdentity),
      centerOn({ x, y }) {
        const scale = scaleOf(ref.current!);
        const unmoved = zoomTransform(ref.current!).invert([x * scale, y * scale]);
        behavior.translateTo(select(ref.current!), ...unmoved);
      },
    }),
    [ref, behavior],
  );
  return [userTransform, controls];
}

/** The window's pixels, in which d3-zoom works, in one pixel of a map under CSS zoom or scale. */
function scaleOf(map: HTMLElement): number {
  const xAt = (clientX: number): number => pointIn(map, { clientX, clientY: 0 }).x;
  return 1 / (xAt(1) - xAt(0));
}

/**
 * Keeps the moves of one finger from d3-zoom, which would cancel the scroll, unless the finger sets
 * off sideways. Returns a function that stops this.
 */
function leaveScrollingToPage(map: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  const pointOf = ({ touches: [touch] }: TouchEvent): Point => ({
    x: touch?.clientX ?? 0,
    y: touch?.clientY ?? 0,
  });
  let start: Point = { x: 0, y: 0 };
  let isPanning = false;
  const onStart = (event: TouchEvent): void => {
    start = pointOf(event);
    isPanning = event.touches.length > 1;
  };
  const onMove = (event: TouchEvent): void => {
    // A move cannot be cancelled once the page has begun to scroll.
    isPanning ||= event.cancelable && isSidewaysSwipe(start, pointOf(event));
    if (!isPanning) event.stopImmediatePropagation();
  };
  map.addEventListener('touchstart', onStart, options);
  map.addEventListener('touchmove', onMove, { ...options, passive: false });
  return () => listening.abort();
}

/**
 * Whether an event pans or zooms the map. A wheel with no modifier key, or one finger on a map that
 * is not zoomed in, scrolls the page instead.
 */
function isMapGesture(this: HTMLElement, event: MouseEvent | TouchEvent): boolean {
  if ('touches' in event) return event.touches.length > 1 || zoomTransform(this).k > 1;
  return event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.button === 0;
}
