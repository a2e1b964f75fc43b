import { useIsomorphicLayoutEffect } from '@imkit/hooks';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { Slot } from '../frame/slot';
import { placeTooltip, type Bounds } from './place-tooltip';

/** Where a tooltip points, within the box that it is positioned in. */
export interface TooltipPlace {
  readonly at: { readonly x: number; readonly y: number };
  readonly within: { readonly width: number; readonly height: number };
}

interface TooltipBoxProps extends TooltipPlace {
  /** Whether the content is the app's own. */
  readonly isCustom: boolean;
  readonly children: ReactNode;
}

/**
 * A tooltip beside a point. With no content it is not shown. It is a popover, so it inherits the
 * card's styles, yet no ancestor clips, covers or transforms it.
 */
export function TooltipBox({ at, within, isCustom, children }: TooltipBoxProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useIsomorphicLayoutEffect(() => {
    const anchor = ref.current!;
    const box = anchor.firstElementChild;
    // jsdom has no popovers.
    if (!(box && 'showPopover' in box)) return;
    const popover = box as HTMLElement;
    if (!popover.popover) {
      popover.popover = 'manual';
      popover.showPopover();
    }
    const share = { x: at.x / within.width, y: at.y / within.height };
    const place = (): void => position(popover, anchor, share);
    place();
    // The app's content may grow later, and a keyboard's tooltip stays while the page scrolls.
    const observer = new ResizeObserver(place);
    if (isCustom) observer.observe(popover);
    const listening = new AbortController();
    for (const root of [anchor.ownerDocument, anchor.getRootNode()])
      root.addEventListener('scroll', place, { capture: true, signal: listening.signal });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  });

  const Box = isCustom ? Slot : 'div';
  return (
    <div ref={ref} style={{ position: 'absolute', left: at.x, top: at.y }}>
      <Box className="imkit-tooltip" aria-hidden>
        {children}
      </Box>
    </div>
  );
}

/**
 * Browsers disagree on the unit of rectangles under CSS zoom. So the box is first put in the far
 * corner, which measures the viewport in that unit, and is then placed by percentages.
 */
function position(box: HTMLElement, anchor: HTMLElement, share: TooltipPlace['at']): void {
  Object.assign(box.style, { left: '100%', top: '100%', scale: '' });
  const corner = box.getBoundingClientRect();
  const view = visibleBounds(corner);
  const { x, y, scale } = placeTooltip(anchor.getBoundingClientRect(), share, corner, view);
  const chart = (anchor.offsetParent ?? anchor).getBoundingClientRect();
  Object.assign(box.style, {
    left: `${(100 * x) / corner.x}%`,
    top: `${(100 * y) / corner.y}%`,
    scale,
    visibility: chart.bottom < view.top || chart.top > view.bottom ? 'hidden' : '',
  });
}

/** The viewport, or the part of it that a pinch has zoomed in on. */
function visibleBounds(corner: DOMRect): Bounds {
  if (!visualViewport || visualViewport.scale <= 1)
    return { left: 0, top: 0, right: corner.x, bottom: corner.y };
  const { offsetLeft: left, offsetTop: top, width, height } = visualViewport;
  return { left, top, right: left + width, bottom: top + height };
}
