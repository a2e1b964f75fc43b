import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Icon, type IconName } from '../style/icon';

interface MenuProps {
  readonly label: string;
  readonly icon: IconName;
  readonly items: readonly { readonly label: string; readonly run: (card: HTMLElement) => void }[];
}

/** A button in a card's corner that opens a list of actions. */
export function Menu({ label, icon, items }: MenuProps): ReactElement {
  const opener = useRef<HTMLButtonElement>(null);
  // The index of the focused item, or undefined while the menu is closed.
  const [current, setCurrent] = useState<number>();
  const isOpen = current !== undefined;
  const last = items.length - 1;

  const close = (): void => {
    opener.current?.focus();
    setCurrent(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Record<string, number | undefined> = {
      ArrowDown: isOpen && current < last ? current + 1 : 0,
      ArrowUp: current ? current - 1 : last,
      ...(isOpen && { Home: 0, End: last }),
    };
    if (event.key in moves) setCurrent(moves[event.key]);
    else if (event.key === 'Escape' && isOpen) close();
    else return;
    event.preventDefault();
  };

  return (
    <div
      className="imkit-menu"
      onKeyDown={onKeyDown}
      // Safari does not focus a pressed button, so the list would close before the click.
      onMouseDown={(event) => event.preventDefault()}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) setCurrent(undefined);
      }}
    >
      <button
        ref={opener}
        type="button"
        className="imkit-button"
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => (isOpen ? close() : setCurrent(0))}
      >
        <Icon name={icon} />
      </button>
      {isOpen && (
        <div role="menu" aria-label={label}>
          {items.map((item, i) => (
            <button
              key={i}
              ref={i === current ? focus : undefined}
              type="button"
              className="imkit-button"
              role="menuitem"
              tabIndex={-1}
              onClick={({ currentTarget }) => {
                item.run(currentTarget.closest<HTMLElement>('.imkit-frame')!);
                close();
              }}
            >
              {item.label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

function focus(element: HTMLElement | null): void {
  element?.focus();
}
