import { useIsomorphicLayoutEffect, usePrintLayout } from '@imkit/hooks';
import type { RefObject } from 'react';

/** A figure is abbreviated rather than shrunk below this share of its size. */
const MIN_SCALE = 0.6;

/**
 * What a short card gives up, one step after another, until the rest fits. The style sheet acts on
 * each word, and what it hides is still read out.
 */
const STEPS = ['sparkline', 'large', 'period', 'medium', 'details', 'small'];

/**
 * Fits a KPI to its card whenever the card is resized or `shape` changes. Measuring forces a layout,
 * so `shape` should stay the same while only digits change, which all have one width.
 */
export function useFit(ref: RefObject<HTMLElement | null>, shape: string): void {
  const printLayout = usePrintLayout();
  useIsomorphicLayoutEffect(() => {
    if (ref.current) fit(ref.current);
  }, [ref, shape, printLayout]);
  useIsomorphicLayoutEffect(() => {
    const root = ref.current;
    if (!root?.parentElement || typeof ResizeObserver === 'undefined') return;
    let frame = 0;
    // Fitting can resize the card, which an observer's own callback must not do.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => fit(root));
    });
    observer.observe(root.parentElement);
    observer.observe(root);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [ref]);
}

function fit(root: HTMLElement): void {
  const figures = [...root.querySelectorAll<HTMLElement>('[data-short]')];
  for (let count = 0; count <= STEPS.length; count++) {
    root.dataset.without = STEPS.slice(0, count).join(' ');
    figures.forEach(fitWidth);
    if (root.offsetHeight <= root.parentElement!.clientHeight + 1) return;
  }
}

/** Shrinks a figure that is too wide, or abbreviates it and keeps the whole value as its title. */
function fitWidth(figure: HTMLElement): void {
  const scaleToFit = (): number => figure.clientWidth / figure.scrollWidth;
  figure.style.removeProperty('--imkit-figure-scale');
  figure.removeAttribute('title');
  if (!(scaleToFit() < 1)) return;
  const minScale = figure.matches('.imkit-figure') ? MIN_SCALE : 1;
  if (scaleToFit() < minScale) figure.title = figure.textContent ?? '';
  figure.style.setProperty('--imkit-figure-scale', String(Math.min(1, scaleToFit() * 0.98)));
}
