import { useEffect, useRef, useState } from 'react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';

interface PopoverProps {
  /** What the button that opens the panel shows. */
  readonly face: ReactNode;
  /** Names the button and the panel. */
  readonly label: string;
  readonly className: string;
  readonly style?: CSSProperties;
  readonly panelStyle?: CSSProperties;
  readonly children: ReactNode;
}

const MARGIN = 6;

/** A button with a native popover, which brings the top layer, light dismissal and Escape. */
export function Popover(props: PopoverProps): ReactElement {
  const { face, label, className, style, panelStyle, children } = props;
  const buttonRef = useRef<HTMLButtonElement>(null);
  const panelRef = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  // React 18 and 19 spell these differently as props, so they are set on the elements.
  useEffect(() => {
    const [button, panel] = [buttonRef.current, panelRef.current];
    if (!button || !panel) return;
    button.popoverTargetElement = panel;
    const fill = ({ newState }: ToggleEvent): void => {
      if (newState !== 'open') return;
      place(panel, button);
      setOpen(true);
    };
    // Emptied any sooner, the panel would lose the focus before the browser can hand it back.
    const empty = ({ newState }: ToggleEvent): void => setOpen(newState === 'open');
    const listening = new AbortController();
    panel.addEventListener('beforetoggle', fill, { signal: listening.signal });
    panel.addEventListener('toggle', empty, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  useEffect(() => {
    const [button, panel] = [buttonRef.current, panelRef.current];
    if (!open || !button || !panel) return;
    const listening = new AbortController();
    const options = { capture: true, passive: true, signal: listening.signal };
    for (const event of ['scroll', 'resize'])
      addEventListener(event, () => place(panel, button), options);
    return () => listening.abort();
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
        {face}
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
function place({ style }: HTMLElement, button: HTMLElement): void {
  const { left, top, bottom } = button.getBoundingClientRect();
  const height = button.ownerDocument.documentElement.clientHeight;
  const below = height - bottom >= top;
  style.setProperty('--left', `${left}px`);
  style.setProperty('--room', `${(below ? height - bottom : top) - 2 * MARGIN}px`);
  style.top = below ? `${bottom + MARGIN}px` : 'auto';
  style.bottom = below ? 'auto' : `${height - top + MARGIN}px`;
}
