import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Icon } from '../style/icon';
import { useText } from '../text/text-provider';
import { countArgs, useFormatterOf } from '../text/use-formatter-of';

/** A button in a card's header that counts a result's warnings, and shows them over the card. */
export function WarningsNote({ warnings }: { readonly warnings: readonly string[] }): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  const listId = useId();
  const [isOpen, setOpen] = useState(false);
  const messages = warnings.map((warning) => text.warning(warning));
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !isOpen) return;
    event.stopPropagation();
    setOpen(false);
  };
  return (
    <div className="imkit-note imkit-warnings">
      <button
        type="button"
        title={messages.join('\n')}
        aria-expanded={isOpen}
        aria-controls={listId}
        onClick={({ currentTarget }) => {
          // Safari does not focus a clicked button, and the list closes when it loses the focus.
          currentTarget.focus();
          setOpen(!isOpen);
        }}
        onBlur={() => setOpen(false)}
        onKeyDown={closeOnEscape}
      >
        <Icon name="alert" />
        <span role="status">{text.warnings(...countArgs(warnings.length, formatterOf))}</span>
      </button>
      <ul id={listId} hidden={!isOpen}>
        {messages.map((message, i) => (
          <li key={warnings[i]}>{message}</li>
        ))}
      </ul>
    </div>
  );
}
