import { useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { readiness } from './readiness';

// A browser prints the whole page, so this state belongs to no one dashboard.
const listeners = new Set<() => void>();
let stopListening: (() => void) | undefined;
let layout = 0;
let isAwake = false;

/**
 * Zero on screen. While the page is printed, a number that changes with each layout: first that of
 * the screen, and then that of the paper, in browsers that tell of it.
 */
export const printLayout = (): number => layout;

/** Whether visuals that are off screen must load and draw, for a print that is coming or under way. */
export const isAwakeForPrint = (): boolean => isAwake || layout > 0;

/** Keeps visuals that are off screen awake, or lets them pause again. */
export function setAwakeForPrint(awake: boolean): void {
  isAwake = awake;
  for (const listener of [...listeners]) listener();
}

/** Calls a listener when `printLayout` or `isAwakeForPrint` may have changed. */
export function subscribeToPrint(listener: () => void): () => void {
  stopListening ??= listen();
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    stopListening?.();
    stopListening = undefined;
    layout = 0;
    isAwake = false;
  };
}

/** Returns `printLayout`, and renders again before the browser takes its picture of the page. */
export function usePrintLayout(): number {
  return useSyncExternalStore(subscribeToPrint, printLayout, () => 0);
}

function listen(): () => void {
  // jsdom has no media queries, and React Native no window events.
  const queryMedia = (query: string): MediaQueryList | undefined => globalThis.matchMedia?.(query);
  const paper = queryMedia('print');
  let screenWidth: MediaQueryList | undefined;
  let isPrinting = false;

  function update(): void {
    layout = isPrinting || paper?.matches ? layout + 1 : 0;
    // No frame comes before the print, and after `print()` not even a microtask.
    flushSync(() => setAwakeForPrint(isAwake));
  }
  function onPrint({ type }: Event): void {
    isPrinting = type === 'beforeprint';
    // Whatever came too late for this print goes on loading, so that the next one has it.
    if (!isPrinting) isAwake = [...readiness].some(({ isLoading }) => isLoading);
    screenWidth?.removeEventListener('change', update);
    // A headless browser may print without a change of medium, but the width still changes.
    screenWidth = isPrinting ? queryMedia(`(width: ${innerWidth}px)`) : undefined;
    screenWidth?.addEventListener('change', update);
    update();
  }
  const toggle = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of ['beforeprint', 'afterprint']) globalThis[method]?.(type, onPrint);
    for (const query of [paper, screenWidth]) query?.[method]?.('change', update);
  };
  toggle('addEventListener');
  layout = paper?.matches ? 1 : 0;
  return () => toggle('removeEventListener');
}
