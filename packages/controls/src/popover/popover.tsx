import { isRightToLeft } from '@imkit/frame';
import { useEffect, useRef, useState } from 'react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';

interface PopoverProps {
  /** The content of the button that opens the panel. */
  readonly buttonContent: ReactNode;
  /** The accessible name of the button and the panel. */
  readonly label: string;
  readonly className: string;
  readonly style?: CSSProperties;
  readonly panelStyle?: CSSProperties;
  /** Whether opening moves the focus to the panel's search box, or else to its list. */
  readonly takesFocus?: boolean;
  readonly children: ReactNode;
}

const MARGIN = 6;

/**
 * A button with a native popover, so the browser handles the top layer, outside clicks and Escape.
 */
export function Popover(props: PopoverProps): ReactElement {
  const { buttonContent, label, className, style, panelStyle, takesFocus, children } = props;
  const buttonRef = useRef<HTMLButtonElement>(null);
  const panelRef = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  // React 18 and 19 spell these differently as props, so they are set on the elements.
  useEffect(() => {
    const [button, panel] = [buttonRef.current, panelRef.current];
    if (!button || !panel) return;
    button.popoverTargetElement = panel;
    const onBeforeToggle = ({ newState }: ToggleEvent): void => {
      if (newState !== 'open') return;
      positionPanel(panel, button);
      setOpen(true);
    };
    // The content unmounts on `toggle`. On `beforetoggle`, the focus would be lost before the
    // browser restores it.
    const onToggle = ({ newState }: ToggleEvent): void => setOpen(newState === 'open');
    const controller = new AbortController();
    panel.addEventListener('beforetoggle', onBeforeToggle, { signal: controller.signal });
    panel.addEventListener('toggle', onToggle, { signal: controller.signal });
    return () => controller.abort();
  }, []);

  useEffect(() => {
    const [button, panel] = [buttonRef.current, panelRef.current];
    if (!open || !button || !panel) return;
    const controller = new AbortController();
    const options = { capture: true, passive: true, signal: controller.signal };
    const follow = (): void => positionPanel(panel, button);
    for (const event of ['scroll', 'resize']) addEventListener(event, follow, options);
    // Scroll events do not leave a shadow root.
    button.getRootNode().addEventListener('scroll', follow, options);
    return () => controller.abort();
  }, [open]);

  useEffect(() => {
    if (!open || !takesFocus) return;
    // On a touch screen, a focused text box would cover the list with a keyboard.
    const selector = matchMedia('(pointer: coarse)').matches ? '[tabindex]' : 'input, [tabindex]';
    const focus = (): void =>
      panelRef.current?.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
    // The content renders before the panel is shown, when nothing in it can take the focus.
    const panel = panelRef.current;
    panel?.addEventListener('toggle', focus, { once: true });
    focus();
    return () => panel?.removeEventListener('toggle', focus);
  }, [open, takesFocus]);

  return (
    <>
      <button
        ref={buttonRef}
        type="button"
        className={className}
        style={style}
        aria-label={label}
        aria-haspopup="dialog"
        aria-expanded={open}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown' || open) return;
          event.preventDefault();
          event.currentTarget.click();
        }}
      >
        {buttonContent}
      </button>
      <div
        ref={panelRef}
        popover="auto"
        className="imkit-panel"
        style={panelStyle}
        role="dialog"
        aria-label={label}
        onBlur={({ currentTarget, relatedTarget }) => {
          // Tab has left the panel, which would otherwise cover the next control.
          const hasLeft =
            relatedTarget?.matches(':focus-visible') && !currentTarget.contains(relatedTarget);
          if (hasLeft && relatedTarget !== buttonRef.current) closePopover(currentTarget);
        }}
      >
        {open && children}
      </div>
    </>
  );
}

/** Closes the popover that an element is in. */
export function closePopover(inside: Element | null): void {
  inside?.closest<HTMLElement>('[popover]')?.hidePopover();
}

/** Puts the panel on the side of its button that has more room. The CSS keeps it in the window. */
function positionPanel({ style }: HTMLElement, button: HTMLElement): void {
  // The button is measured in the window's pixels, but the panel's lengths are multiplied by any
  // CSS zoom. Where `currentCSSZoom` is missing, the measurements are already divided by it.
  const zoom = button.currentCSSZoom ?? 1;
  const { left, right, top, bottom } = button.getBoundingClientRect();
  const below = button.ownerDocument.documentElement.clientHeight - bottom >= top;
  const fromStart = (position: number): string => `${position / zoom}px`;
  const fromEnd = (position: number): string => `calc(100% - ${position / zoom}px)`;
  style.setProperty('--start', isRightToLeft(button) ? fromEnd(right) : fromStart(left));
  style.setProperty('--room', below ? fromEnd(bottom + 2 * MARGIN) : fromStart(top - 2 * MARGIN));
  style.top = below ? fromStart(bottom + MARGIN) : 'auto';
  style.bottom = below ? 'auto' : fromEnd(top - MARGIN);
}
