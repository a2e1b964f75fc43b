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
  readonly children: ReactNode;
}

const MARGIN = 6;

/**
 * A button with a native popover, so the browser handles the top layer, outside clicks and Escape.
 */
export function Popover(props: PopoverProps): ReactElement {
  const { buttonContent, label, className, style, panelStyle, children } = props;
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
    for (const event of ['scroll', 'resize'])
      addEventListener(event, () => positionPanel(panel, button), options);
    return () => controller.abort();
  }, [open]);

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
      >
        {open && children}
      </div>
    </>
  );
}

/** Puts the panel on the side of its button that has more room. The CSS keeps it in the window. */
function positionPanel({ style }: HTMLElement, button: HTMLElement): void {
  const { left, top, bottom } = button.getBoundingClientRect();
  const height = button.ownerDocument.documentElement.clientHeight;
  const below = height - bottom >= top;
  style.setProperty('--left', `${left}px`);
  style.setProperty('--room', `${(below ? height - bottom : top) - 2 * MARGIN}px`);
  style.top = below ? `${bottom + MARGIN}px` : 'auto';
  style.bottom = below ? 'auto' : `${height - top + MARGIN}px`;
}
